<?xml version="1.0" encoding="UTF-8"?>
<testsuites tests="2" failures="1" errors="0" time="0.004288">
	<testsuite tests="2" failures="1" time="0.004000" name="example.com/shop/crash" timestamp="2026-12-24T18:00:02Z">
		<properties>
			<property name="go.version" value="go1.26.8 linux/amd64"></property>
		</properties>
		<testcase classname="example.com/shop/crash" name="TestExits" time="-0.000000">
			<failure message="Failed" type="">=== RUN   TestExits&#xA;</failure>
		</testcase>
		<testcase classname="example.com/shop/crash" name="TestFirst" time="0.000000"></testcase>
	</testsuite>
</testsuites>