// Runs Azurite for as long as standard input stays open. The pipe closes when the parent asks for a stop and also
// when the parent is killed, on every operating system, and either way Azurite saves its data before it exits.
const ignore = () => {};
process.stdout.on('error', ignore);
process.stderr.on('error', ignore);

// Ctrl+C reaches the whole process group, but the app still needs its storage while it stops.
const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'];
signals.forEach(signal => process.on(signal, ignore));

// A stopping Azurite only half closes its connections, and .NET takes up to 15 seconds to drop an idle one.
require('node:diagnostics_channel').subscribe('net.server.socket', ({ socket }) => socket.unref());

const inputClosed = new Promise(resolve => process.stdin.on('close', resolve).on('error', resolve).resume());
const once = process.once.bind(process);
process.once = (event, listener) => {
  // Azurite subscribes to 'message' when all three services are up; 'shutdown' is its own request for a clean stop.
  if (event === 'message') {
    inputClosed.then(() => {
      listener('shutdown');
      setTimeout(() => process.exit(1), 30000).unref();
    });
    return process;
  }
  return signals.includes(event) ? process : once(event, listener);
};

// In memory, Azurite clears away the text of deleted queue messages in one step, whose time grows with the square of their number.
// Once a minute, as it would by itself, that halts all three services for 10 to 20 seconds under load.
if (process.argv.includes('--inMemoryPersistence')) {
  require(require('node:path').join(process.env.EQUITY_AZURITE_SCRIPT, '../queue/utils/constants.js')).DEFAULT_GC_INTERVAL_MS = 1000;
}

// Under `node -e` the arguments lack the script's slot, which Azurite's parser skips.
process.argv.splice(1, 0, process.env.EQUITY_AZURITE_SCRIPT);
require(process.env.EQUITY_AZURITE_SCRIPT);
