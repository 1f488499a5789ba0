//! A listening socket, with a thread for each client.

use std::collections::HashMap;
use std::io::{self, BufReader, Read, Write};
use std::net::{Shutdown, SocketAddr, TcpListener, TcpStream};
use std::sync::atomic::Ordering::Relaxed;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread::Scope;
use std::time::{Duration, Instant};

use super::{Service, converse, status};

/// Symlah's syntax does not nest, but compiling a pattern recurses.
const STACK: usize = 16 << 20;

/// A service that clients can connect to.
pub struct Server {
    service: Service,
    listener: TcpListener,
    clients: Mutex<HashMap<u64, Arc<TcpStream>>>,
}

impl Server {
    /// Takes an address. Port 0 stands for any that is free.
    pub fn bind(address: SocketAddr, service: Service) -> io::Result<Self> {
        Ok(Self { service, listener: TcpListener::bind(address)?, clients: Mutex::default() })
    }

    /// Where clients find the server.
    pub fn address(&self) -> io::Result<SocketAddr> {
        self.listener.local_addr()
    }

    /// Serves until [`Self::stop`] is called and every client has had its last reply.
    pub fn serve(&self) {
        std::thread::scope(|threads| {
            for (number, client) in (0..).zip(self.listener.incoming()) {
                match client {
                    _ if self.service.is_stopping.load(Relaxed) => break,
                    Ok(client) => self.admit(threads, number, client.into()),
                    // The process is out of files for now, or the client has gone already.
                    Err(_) => std::thread::sleep(Duration::from_millis(20)),
                }
            }
            self.dismiss_all();
        });
    }

    /// Makes [`Self::serve`] return. Runs in progress are ended and undone.
    pub fn stop(&self) -> io::Result<()> {
        self.service.is_stopping.store(true, Relaxed);
        // Only a client wakes a thread that waits for one.
        TcpStream::connect(self.address()?).map(drop)
    }

    fn clients(&self) -> MutexGuard<'_, HashMap<u64, Arc<TcpStream>>> {
        self.clients.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn admit<'scope>(
        &'scope self,
        threads: &'scope Scope<'scope, '_>,
        number: u64,
        client: Arc<TcpStream>,
    ) {
        let most = self.service.limits.connections;
        if self.clients().len() >= most {
            return refuse(
                &client,
                &format!("the server has its {most} connections; try again later"),
            );
        }
        self.clients().insert(number, client.clone());
        let (seat, attended) = (Seat(self, number), client.clone());
        let attend = move || {
            // An error here is the client's going away, and there is nobody left to tell.
            let _ = self.attend(&attended);
            drop(seat);
        };
        if std::thread::Builder::new().stack_size(STACK).spawn_scoped(threads, attend).is_err() {
            refuse(&client, "the server cannot start a thread; try again later");
        }
    }

    fn attend(&self, client: &TcpStream) -> io::Result<()> {
        client.set_nodelay(true)?;
        client.set_read_timeout(Some(self.service.limits.idle))?;
        client.set_write_timeout(Some(self.service.limits.idle))?;
        converse(&self.service, BufReader::new(client), client)?;
        hang_up(client)
    }

    /// Lets clients have the replies that are under way, but waits for none that does not read.
    fn dismiss_all(&self) {
        let shut = |how| self.clients().values().for_each(|client| _ = client.shutdown(how));
        shut(Shutdown::Read);
        let started = Instant::now();
        while !self.clients().is_empty() && started.elapsed() < Duration::from_secs(1) {
            std::thread::sleep(Duration::from_millis(2));
        }
        shut(Shutdown::Both);
    }
}

/// A client's place among the connections, which is given up however its thread ends.
struct Seat<'server>(&'server Server, u64);

impl Drop for Seat<'_> {
    fn drop(&mut self) {
        self.0.clients().remove(&self.1);
    }
}

/// One short line always fits in a new connection's buffer, so this never waits.
fn refuse(mut client: &TcpStream, reason: &str) {
    let _ = client.write_all(&status(format!("limit: {reason}")));
    let _ = client.shutdown(Shutdown::Write);
}

/// Closing with unread requests would reset the connection, and could lose the last replies.
fn hang_up(mut client: &TcpStream) -> io::Result<()> {
    const PATIENCE: Duration = Duration::from_millis(250);
    client.shutdown(Shutdown::Write)?;
    client.set_read_timeout(Some(PATIENCE))?;
    let started = Instant::now();
    while client.read(&mut [0; 4096])? > 0 && started.elapsed() < PATIENCE {}
    Ok(())
}
