<?xml version="1.0" encoding="UTF-8"?>
<testsuites tests="0" failures="0" errors="0" time="0.003544">
	<testsuite tests="0" failures="0" time="0.004000" name="example.com/shop/cart" timestamp="2026-12-24T18:00:00Z">
		<properties>
			<property name="go.version" value="go1.26.8 linux/amd64"></property>
		</properties>
	</testsuite>
</testsuites>