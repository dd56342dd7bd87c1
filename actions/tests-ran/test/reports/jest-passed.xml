<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="jest tests" tests="4" failures="0" errors="0" time="0.38">
  <testsuite name="undefined" errors="0" failures="0" skipped="0" timestamp="2026-12-24T18:03:38" time="0.211" tests="3">
    <testcase classname=" adds &lt;b&gt; &amp; Müller" name=" adds &lt;b&gt; &amp; Müller" time="0.002">
    </testcase>
    <testcase classname="totals empty" name="totals empty" time="0.001">
    </testcase>
    <testcase classname="totals two items" name="totals two items" time="0.001">
    </testcase>
  </testsuite>
  <testsuite name="db" errors="0" failures="0" skipped="1" timestamp="2026-12-24T18:03:38" time="0.039" tests="1">
    <testcase classname="db saves" name="db saves" time="0">
      <skipped/>
    </testcase>
    <testcase classname="db queries" name="db queries" time="0">
    </testcase>
  </testsuite>
</testsuites>