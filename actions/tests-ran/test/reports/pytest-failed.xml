<?xml version="1.0" encoding="utf-8"?><testsuites name="pytest tests"><testsuite name="pytest" errors="0" failures="1" skipped="2" tests="5" time="0.033" timestamp="2026-12-24T18:05:44.653652+00:00" hostname="runner"><testcase classname="tests.test_cart" name="test_adds" time="0.000" /><testcase classname="tests.test_cart.TestTotals" name="test_total[0]" time="0.000" /><testcase classname="tests.test_cart.TestTotals" name="test_total[2]" time="0.000"><failure message="assert 2 &lt; 2">self = &lt;test_cart.TestTotals object at 0x7febac33ac90&gt;, n = 2

    @pytest.mark.parametrize("n", [0, 2])
&gt;   def test_total(self, n): assert n &lt; 2
                             ^^^^^^^^^^^^
E   assert 2 &lt; 2

tests/test_cart.py:5: AssertionError</failure></testcase><testcase classname="tests.test_cart" name="test_rounds" time="0.000"><skipped type="pytest.xfail" message="known bug" /></testcase><testcase classname="tests.test_db" name="test_saves" time="0.000"><skipped type="pytest.skip" message="no database">/shop/tests/test_db.py:2: no database</skipped></testcase></testsuite></testsuites>