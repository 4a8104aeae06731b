// Usage: node count-tests.js FOLDER. Prints "PASSED FAILED" for the .trx files there, and each failure's cause to standard error.
// A skipped test counts as failed.
const fs = require('node:fs');
const path = require('node:path');

const folder = process.argv[2];
const element = (xml, name, length) => (xml.match(new RegExp(`<${name}>([^<]*)`))?.[1] ?? '').slice(0, length);
const results = fs.readdirSync(folder)
  .filter(name => name.endsWith('.trx'))
  .flatMap(name => fs.readFileSync(path.join(folder, name), 'utf8').split('<UnitTestResult ').slice(1))
  .map(xml => ({ name: xml.match(/\btestName="([^"]*)"/)[1], outcome: xml.match(/\boutcome="([^"]*)"/)[1], xml }));
const others = results.filter(result => result.outcome !== 'Passed');
others.forEach(({ outcome, name, xml }) => console.error(`${outcome}: ${name}\n${element(xml, 'Message', 1500)}\n${element(xml, 'StackTrace', 1000)}`));
console.log(results.length - others.length, others.length);
