//! Numbers, texts and places as bytes.

use super::Place;
use crate::kernel::Stop;
use crate::symlah::syntax::Name;

/// A tag, then each name with a zero after it, then perhaps a number that sorts by size.
pub fn key(tag: u8, names: &[&str], number: Option<usize>) -> Vec<u8> {
    let mut key = Vec::with_capacity(48);
    key.push(tag);
    for name in names {
        key.extend(name.as_bytes());
        key.push(0);
    }
    key.extend(number.into_iter().flat_map(|number| (number as u64).to_be_bytes()));
    key
}

pub fn damaged() -> Stop {
    Stop::host("the store is damaged: an entry is missing or cannot be decoded")
}

#[derive(Default)]
pub struct Writer(pub Vec<u8>);

impl Writer {
    /// Seven bits at a time, the lowest first; the top bit says that more follow.
    pub fn number(&mut self, mut number: usize) -> &mut Self {
        while number >= 0x80 {
            self.0.push(number as u8 | 0x80);
            number >>= 7;
        }
        self.0.push(number as u8);
        self
    }

    pub fn bytes(&mut self, bytes: &[u8]) -> &mut Self {
        self.number(bytes.len()).0.extend(bytes);
        self
    }

    pub fn place(&mut self, Place { name, slots }: &Place) -> &mut Self {
        self.bytes(name.spelling().as_bytes()).bytes(name.key().as_bytes());
        self.number(slots.as_ref().map_or(0, |slots| slots.len() + 1));
        slots.iter().flatten().fold(self, |writer, slot| writer.number(*slot))
    }
}

pub struct Reader<'bytes>(pub &'bytes [u8]);

impl<'bytes> Reader<'bytes> {
    pub fn number(&mut self) -> Result<usize, Stop> {
        let mut number = 0;
        for shift in (0..usize::BITS).step_by(7) {
            let byte = self.0.split_off_first().ok_or_else(damaged)?;
            number |= usize::from(byte & 0x7f) << shift;
            if *byte < 0x80 {
                return Ok(number);
            }
        }
        Err(damaged())
    }

    pub fn bytes(&mut self) -> Result<&'bytes [u8], Stop> {
        let length = self.number()?;
        self.0.split_off(..length).ok_or_else(damaged)
    }

    pub fn text(&mut self) -> Result<&'bytes str, Stop> {
        text(self.bytes()?)
    }

    pub fn place(&mut self) -> Result<Place, Stop> {
        let name = Name::with_key(self.text()?, self.text()?);
        let count = self.number()?.checked_sub(1);
        let slots = count.map(|count| (0..count).map(|_| self.number()).collect()).transpose()?;
        Ok(Place { name, slots })
    }
}

pub fn text(bytes: &[u8]) -> Result<&str, Stop> {
    std::str::from_utf8(bytes).map_err(|_| damaged())
}
