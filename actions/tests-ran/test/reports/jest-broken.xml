<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="jest tests" tests="0" failures="0" errors="1" time="0.281">
  <testsuite name="other/broken.test.js" errors="1" failures="0" skipped="0" timestamp="1970-01-01T00:00:00" time="0" tests="0">
    <testcase classname="Test suite failed to run" name="other/broken.test.js" time="0">
      <error>  ● Test suite failed to run

    Cannot find module &apos;missing-module&apos; from &apos;other/broken.test.js&apos;

    &gt; 1 | require(&apos;missing-module&apos;);
        | ^
      2 |

      at Resolver._throwModNotFoundError (/shop/node_modules/jest-resolve/build/index.js:1031:11)
      at Object.require (other/broken.test.js:1:1)
</error>
    </testcase>
    <testcase classname="Test suite failed to run" name="other/broken.test.js" time="0">
      <failure>{&quot;code&quot;:&quot;MODULE_NOT_FOUND&quot;,&quot;hint&quot;:&quot;&quot;,&quot;requireStack&quot;:[&quot;/shop/other/broken.test.js&quot;],&quot;siblingWithSimilarExtensionFound&quot;:false,&quot;moduleName&quot;:&quot;missing-module&quot;,&quot;_originalMessage&quot;:&quot;Cannot find module &apos;missing-module&apos; from &apos;other/broken.test.js&apos;&quot;}</failure>
    </testcase>
  </testsuite>
</testsuites>