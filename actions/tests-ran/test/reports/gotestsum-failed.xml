<?xml version="1.0" encoding="UTF-8"?>
<testsuites tests="4" failures="2" errors="0" time="0.005261">
	<testsuite tests="4" failures="2" time="0.005000" name="example.com/shop/cart" timestamp="2026-12-24T17:59:59Z">
		<properties>
			<property name="go.version" value="go1.26.8 linux/amd64"></property>
		</properties>
		<testcase classname="example.com/shop/cart" name="TestTotals/two_items" time="0.000000">
			<failure message="Failed" type="">=== RUN   TestTotals/two_items&#xA;    cart_test.go:6: got 3, want 4&#xA;--- FAIL: TestTotals/two_items (0.00s)&#xA;</failure>
		</testcase>
		<testcase classname="example.com/shop/cart" name="TestTotals" time="0.000000">
			<failure message="Failed" type="">=== RUN   TestTotals&#xA;--- FAIL: TestTotals (0.00s)&#xA;</failure>
		</testcase>
		<testcase classname="example.com/shop/cart" name="TestAdds" time="0.000000"></testcase>
		<testcase classname="example.com/shop/cart" name="TestTotals/empty" time="0.000000"></testcase>
	</testsuite>
</testsuites>