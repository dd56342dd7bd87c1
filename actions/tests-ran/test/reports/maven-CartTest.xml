<?xml version="1.0" encoding="UTF-8"?>
<testsuite xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="https://maven.apache.org/surefire/maven-surefire-plugin/xsd/surefire-test-report-3.0.xsd" version="3.0" name="shop.CartTest" time="0.005" tests="2" errors="0" skipped="0" failures="0">
  <properties>
    <property name="java.specification.version" value="17"/>
    <property name="line.separator" value="&#10;"/>
    <property name="file.encoding" value="UTF-8"/>
  </properties>
  <testcase name="totals" classname="shop.CartTest" time="0.001"/>
  <testcase name="adds" classname="shop.CartTest" time="0.001"/>
</testsuite>