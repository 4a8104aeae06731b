// Usage: node count-tests.js FOLDER. Prints "PASSED FAILED" for the .trx files there. A skipped test counts as failed.
const fs = require('node:fs');
const path = require('node:path');

const folder = process.argv[2];
const results = fs.readdirSync(folder)
  .filter(name => name.endsWith('.trx'))
  .flatMap(name => fs.readFileSync(path.join(folder, name), 'utf8').match(/<UnitTestResult\s(?:[^>"]|"[^"]*")*>/g) ?? [])
  .map(tag => ({ name: tag.match(/\stestName="([^"]*)"/)[1], outcome: tag.match(/\soutcome="([^"]*)"/)[1] }));
const others = results.filter(result => result.outcome !== 'Passed');
others.forEach(result => console.error(`${result.outcome}: ${result.name}`));
console.log(results.length - others.length, others.length);
