<?xml version="1.0" encoding="UTF-8"?>
<testsuites tests="3" failures="0" errors="0" time="0.010511">
	<testsuite tests="3" failures="0" skipped="2" time="0.011000" name="example.com/shop/db" timestamp="2026-12-24T18:00:00Z">
		<properties>
			<property name="go.version" value="go1.26.8 linux/amd64"></property>
		</properties>
		<testcase classname="example.com/shop/db" name="TestSaves" time="0.000000">
			<skipped message="=== RUN   TestSaves&#xA;    db_test.go:3: no database&#xA;--- SKIP: TestSaves (0.00s)&#xA;"></skipped>
		</testcase>
		<testcase classname="example.com/shop/db" name="TestQueries/by_id" time="0.000000">
			<skipped message="=== RUN   TestQueries/by_id&#xA;    db_test.go:4: no database&#xA;--- SKIP: TestQueries/by_id (0.00s)&#xA;"></skipped>
		</testcase>
		<testcase classname="example.com/shop/db" name="TestQueries" time="0.000000"></testcase>
	</testsuite>
</testsuites>