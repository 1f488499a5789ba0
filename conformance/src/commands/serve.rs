//! `conform serve`.

use std::io::Write;
use std::net::{IpAddr, SocketAddr};
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::time::Duration;

use anyhow::{Context, Result, anyhow};
use conform_reference::Reference;
use conform_reference::host::{ConfinedFolder, Database};
use conform_reference::svmp::{self, Configuration, Server, Service, ServiceLimits};
use conform_semantics::kernel::{Engine, Language};
use conform_semantics::symlah::Symlah;

use super::options::{ClockOption, SettingOptions, open_store, seconds};
use crate::runner::EngineChoice;
use crate::terminal::complain;
use crate::{Registry, files, interrupt};

/// Where the document has a VM look for its configuration.
const USUAL_CONFIGURATION: &str = "/etc/svm.conf";

/// Run Symlah programs for clients of the VM protocol, SVMP
///
/// A client sends `run PROGRAM DATA` or `quit` on a line. Flags override the configuration file.
/// A run has 10,000,000 steps and 256 MiB unless --steps and --memory say otherwise.
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  conform serve --dir programs --data data
  conform serve --config svm.conf
  printf 'run greet name=Ada\\nquit\\n' | nc 127.0.0.1 10115")]
pub struct Arguments {
    /// A file that sets svm_dir, svm_data and svm_port [default: /etc/svm.conf, without --dir]
    #[arg(long, value_name = "FILE")]
    config: Option<PathBuf>,
    /// The folder of the programs (svm_dir)
    #[arg(long, value_name = "FOLDER", alias = "svm-dir")]
    dir: Option<PathBuf>,
    /// The folder of the store (svm_data) [default: none; the store ends with the server]
    #[arg(long, value_name = "FOLDER", alias = "svm-data")]
    data: Option<PathBuf>,
    /// The port (svm_port); 0 is any that is free [default: 10115]
    #[arg(long, alias = "svm-port")]
    port: Option<u16>,
    /// The address to listen on. The protocol has no authentication
    #[arg(long, value_name = "ADDRESS", default_value = "127.0.0.1")]
    listen: IpAddr,
    /// The engine that runs the programs
    #[arg(long, value_enum, default_value_t)]
    engine: EngineChoice,
    #[command(flatten)]
    clock: ClockOption,
    #[command(flatten)]
    settings: SettingOptions,
    #[command(flatten)]
    limits: LimitOptions,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Limits on clients")]
struct LimitOptions {
    /// The longest request [default: 1048576]
    #[arg(long, value_name = "BYTES")]
    line_length: Option<NonZeroUsize>,
    /// The most clients at once [default: 512]
    #[arg(long, value_name = "N")]
    connections: Option<NonZeroUsize>,
    /// Close a connection on which nothing has moved for this long [default: 600]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    idle: Option<Duration>,
    /// End a run that has taken this long [default: 60]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    timeout: Option<Duration>,
    /// The memory of all runs together [default: 1024]
    #[arg(long, value_name = "MIB")]
    total_memory: Option<usize>,
}

impl LimitOptions {
    fn apply(&self, limits: &mut ServiceLimits) {
        limits.line = self.line_length.map_or(limits.line, usize::from);
        limits.connections = self.connections.map_or(limits.connections, usize::from);
        limits.idle = self.idle.unwrap_or(limits.idle);
        limits.time = self.timeout.unwrap_or(limits.time);
        let total_memory = self.total_memory.map(|size| size.saturating_mul(1 << 20));
        limits.total_memory = total_memory.unwrap_or(limits.total_memory);
    }
}

impl Arguments {
    pub fn perform(self, registry: &Registry) -> Result<ExitCode> {
        let configuration = self.configuration()?;
        let port = self.port.or(configuration.port).unwrap_or(svmp::PORT);
        let address = SocketAddr::new(self.listen, port);
        let server = Server::bind(address, self.service(registry, configuration)?);
        let server = server.with_context(|| format!("cannot listen on {address}"))?;
        if !self.listen.is_loopback() {
            complain("warning: whoever reaches this address can run programs and change the store");
        }
        interrupt::watch();
        // The server is of use even if nobody reads its standard output.
        let _ = writeln!(std::io::stdout(), "listening on {}", server.address()?);
        std::thread::scope(|threads| {
            threads.spawn(|| {
                while !interrupt::requested() || server.stop().is_err() {
                    std::thread::sleep(Duration::from_millis(50));
                }
            });
            server.serve();
        });
        Ok(ExitCode::SUCCESS)
    }

    fn configuration(&self) -> Result<Configuration> {
        let usual = Some(Path::new(USUAL_CONFIGURATION));
        let usual = usual.filter(|path| self.dir.is_none() && path.exists());
        let Some(path) = self.config.as_deref().or(usual) else { return Ok(Default::default()) };
        Configuration::parse(&files::read_text(path)?, path.parent().unwrap_or(path))
            .map_err(|(line, fault)| anyhow!("{}:{line}: {fault}", path.display()))
    }

    fn service(&self, registry: &Registry, configuration: Configuration) -> Result<Service> {
        let entry = registry.find(Symlah.description().id)?;
        let settings = self.settings.settings_for(registry, entry, ServiceLimits::of_a_run())?;
        let engine: &dyn Engine =
            self.engine.open(entry, &settings.readings)?.unwrap_or(&Reference(&Symlah));
        let folder = self.dir.clone().or(configuration.programs);
        let folder =
            folder.context("no programs to serve; give --dir, or --config with svm_dir")?;
        let programs = ConfinedFolder::new(&folder)
            .with_context(|| format!("cannot serve the folder {}", folder.display()))?;
        let store = store(self.data.clone().or(configuration.data).as_deref())?;
        let mut service = Service::new(engine, programs, store);
        (service.settings, service.clock) = (settings, self.clock.clock());
        self.limits.apply(&mut service.limits);
        Ok(service)
    }
}

fn store(folder: Option<&Path>) -> Result<Database> {
    let Some(folder) = folder else {
        complain("warning: without svm_data or --data, the store ends with the server");
        return Ok(Database::in_memory()?);
    };
    if !folder.exists() {
        let made = std::fs::create_dir_all(folder);
        made.with_context(|| format!("cannot make the folder {}", folder.display()))?;
    }
    open_store(folder)
}
