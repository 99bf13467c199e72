/** A reporter for Web Test Runner that prints the failures, and then one count. */
import { defaultReporter } from '@web/test-runner';

const testsIn = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsIn)] : []);

export function failuresAndCount() {
  const reporter = defaultReporter({ reportTestProgress: false });
  return {
    start: (run) => reporter.start(run),
    reportTestFileResults(results) {
      if (results.sessionsForTestFile.every(({ passed }) => passed)) return undefined;
      return reporter.reportTestFileResults(results);
    },
    stop({ sessions }) {
      const tests = sessions.flatMap(({ testResults }) => testsIn(testResults));
      const passed = tests.filter((test) => test.passed).length;
      const failed = tests.filter((test) => !test.passed && !test.skipped).length;
      // A file can also fail outside its tests: in an import, in a hook, or by hanging.
      const broken = sessions.filter(({ errors }) => errors.length).length;
      console.log(`${passed} passed, ${failed + broken} failed`);
    },
  };
}
