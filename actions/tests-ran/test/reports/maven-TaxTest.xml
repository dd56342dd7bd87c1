<?xml version="1.0" encoding="UTF-8"?>
<testsuite xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="https://maven.apache.org/surefire/maven-surefire-plugin/xsd/surefire-test-report-3.0.xsd" version="3.0" name="shop.TaxTest" time="0.006" tests="2" errors="1" skipped="0" failures="1">
  <properties>
    <property name="java.specification.version" value="17"/>
    <property name="line.separator" value="&#10;"/>
    <property name="file.encoding" value="UTF-8"/>
  </properties>
  <testcase name="rounds" classname="shop.TaxTest" time="0.006">
    <failure message="expected: &lt;4&gt; but was: &lt;3&gt;" type="org.opentest4j.AssertionFailedError"><![CDATA[org.opentest4j.AssertionFailedError: expected: <4> but was: <3>
	at shop.TaxTest.rounds(TaxTest.java:1)
]]></failure>
    <rerunFailure message="expected: &lt;4&gt; but was: &lt;3&gt;" type="org.opentest4j.AssertionFailedError">
      <stackTrace><![CDATA[org.opentest4j.AssertionFailedError: expected: <4> but was: <3>
	at shop.TaxTest.rounds(TaxTest.java:1)
]]></stackTrace>
    </rerunFailure>
  </testcase>
  <testcase name="loads" classname="shop.TaxTest" time="0.004">
    <error message="no rates" type="java.lang.IllegalStateException"><![CDATA[java.lang.IllegalStateException: no rates
	at shop.TaxTest.loads(TaxTest.java:1)
]]></error>
    <rerunError message="no rates" type="java.lang.IllegalStateException">
      <stackTrace><![CDATA[java.lang.IllegalStateException: no rates
	at shop.TaxTest.loads(TaxTest.java:1)
]]></stackTrace>
    </rerunError>
  </testcase>
</testsuite>