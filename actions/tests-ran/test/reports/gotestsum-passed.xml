<?xml version="1.0" encoding="UTF-8"?>
<testsuites tests="7" failures="0" errors="0" time="0.013283">
	<testsuite tests="4" failures="0" time="0.012000" name="example.com/shop/cart" timestamp="2026-12-24T17:59:58Z">
		<properties>
			<property name="go.version" value="go1.26.8 linux/amd64"></property>
		</properties>
		<testcase classname="example.com/shop/cart" name="TestAdds" time="0.000000"></testcase>
		<testcase classname="example.com/shop/cart" name="TestTotals/empty" time="0.000000"></testcase>
		<testcase classname="example.com/shop/cart" name="TestTotals/two_items" time="0.000000"></testcase>
		<testcase classname="example.com/shop/cart" name="TestTotals" time="0.000000"></testcase>
	</testsuite>
	<testsuite tests="3" failures="0" skipped="2" time="0.009000" name="example.com/shop/db" timestamp="2026-12-24T17:59:58Z">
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
	<testsuite tests="0" failures="0" time="0.000000" name="example.com/shop/docs" timestamp="2026-12-24T17:59:58Z">
		<properties>
			<property name="go.version" value="go1.26.8 linux/amd64"></property>
		</properties>
	</testsuite>
</testsuites>