<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="jest tests" tests="3" failures="0" errors="0" time="0.157">
  <testsuite name="undefined" errors="0" failures="0" skipped="3" timestamp="2026-12-24T18:03:39" time="0.075" tests="3">
    <testcase classname=" adds &lt;b&gt; &amp; Müller" name=" adds &lt;b&gt; &amp; Müller" time="0">
      <skipped/>
    </testcase>
    <testcase classname="totals empty" name="totals empty" time="0">
      <skipped/>
    </testcase>
    <testcase classname="totals two items" name="totals two items" time="0">
      <skipped/>
    </testcase>
  </testsuite>
</testsuites>