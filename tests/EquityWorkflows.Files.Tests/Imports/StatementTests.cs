namespace EquityWorkflows.Files.Tests;

/// <summary>Bank statements as they are exported.</summary>
public class StatementTests
{
    [Theory]
    [InlineData(
        "凭证号|本方账号|对方账号|交易时间|借/贷|借方发生额|贷方发生额|摘要|对方单位名称|余额⏎000000|1001|6201|2026-12-03 09:00:01|贷||100,000.00|认购款|赵一鸣|100,000.00⏎000000|1001|6202|2026-12-03 10:00:00|借|50.00||手续费|示例银行|99,950.00⏎000000|1001|6203|2026-12-04 10:00:00|贷||200,000.00|货款|示例贸易有限公司|299,950.00",
        "",
        "0001 100000 12-03"
    )]
    [InlineData(
        "交易类型[ Transaction Type ]|付款人名称[ Payer's Name ]|收款人名称[ Payee's Name ]|交易日期[ Transaction Date ]|交易时间[ Transaction time ]|交易货币[ Trade Currency ]|交易金额[ Trade Amount ]|交易流水号[ Transaction reference number ]|用途[ Purpose ]⏎来账|赵一鸣|示例股份|20261203|09:00:01|CNY|+110,000.00|901|认购款⏎往账|示例股份|赵一鸣|20261204|09:30:00|CNY|-10,000.00|902|退多缴款",
        "",
        "0001 100000 12-03 901"
    )]
    [InlineData(
        "账号|账户名称|交易时间|借方发生额（支取）|贷方发生额（收入）|余额|币种|对方户名|记账日期|摘要|账户明细编号-交易流水号⏎1001|示例股份|20261203 09:00:01|0.00|30000.00|30000.00|人民币元|孙三妹|20261203|电子汇入|7-A1",
        "",
        "0003 30000 12-03 7-A1"
    )]
    [InlineData(
        "账户明细⏎户名:示例股份|币种:人民币⏎交易时间|收入金额|支出金额|账户余额|对方账号|对方户名|交易用途⏎2026-12-03 09:00:01|10000.00||10000.00|6204|李四海|入股⏎总收入笔数|总收入金额|总支出笔数|总支出金额⏎1|10000.00|0|0.00",
        "",
        "0004 10000 12-03"
    )]
    [InlineData(
        "交易日期|对方户名|贷方发生额|流水号⏎2026-12-07|李四海|5000|C1⏎2026-12-07|李四海|5000|C1⏎2026-12-07|李四海|5000|C2",
        "",
        "0004 5000 12-07 C1; 0004 5000 12-07 C2"
    )]
    [InlineData(
        "交易日期|对方户名|借方发生额|贷方发生额|摘要⏎2026-12-03|赵一鸣||120000|认购款⏎2026-12-04|赵一鸣|20000||退款⏎2026-12-04|赵一鸣|-20000||退款⏎2026-12-07|赵一鸣|20000||退款",
        "",
        "0001 100000 12-03"
    )]
    [InlineData(
        "交易日期|贷方发生额|对方户名|摘要⏎2026-12-08|10000|李四海|认购款⏎2026-12-09|30000|孙三妹|认购款⏎2026-12-09|-30000|孙三妹|冲正",
        "",
        "0004 10000 12-08"
    )]
    [InlineData(
        "交易日期|对方户名|借方发生额|贷方发生额|摘要⏎2026-12-08|李四海||15000|认购款⏎2026-12-09|李四海|5000||退多缴款⏎2026-12-10|李四海||5000|退汇⏎2026-12-11|李四海|5000||退多缴款",
        "",
        "0004 10000 12-08"
    )]
    public void A_statement_gives_its_holders_payments(string table, string choices, string expected) =>
        Assert.Equal(expected, Office.Outcome("payments", table, choices));

    [Theory]
    [InlineData("交易日期|对方户名|贷方发生额|摘要⏎2026-12-03|周小红|30000|转账", "", "? payer-unknown row-2")]
    [InlineData("交易日期|对方户名|贷方发生额|摘要⏎2026-12-03|周小红|500|代孙三妹", "row-2=as:0003", "0003 500 12-03")]
    [InlineData("交易日期|对方户名|贷方发生额|摘要⏎2026-12-03|赵*鸣|500|转账", "", "? payer-unknown row-2")]
    [InlineData("交易日期|对方户名|贷方发生额|摘要⏎2026-12-03|赵一鸣|5000|归还备用金", "", "? purpose-unclear like-D2")]
    [InlineData("交易日期|对方户名|借方发生额|贷方发生额|摘要⏎2026-12-03|赵一鸣||100000|⏎2026-12-10|赵一鸣|8000||工资", "", "? purpose-unclear row-3")]
    [InlineData("交易日期|对方户名|借方发生额|贷方发生额|摘要⏎2026-12-03|赵一鸣||100000|⏎2026-12-10|赵一鸣|8000||工资", "row-3=out", "0001 100000 12-03")]
    [InlineData("交易日期|对方户名|交易金额|余额⏎2026-12-03|赵一鸣|50000|51000⏎2026-12-04|赵一鸣|20000|31000", "", "? direction-unknown row-3")]
    [InlineData("交易日期|对方户名|贷方发生额|交易状态⏎2026-12-03|赵一鸣|50000|成功⏎2026-12-04|钱二宝|20000|挂账", "", "? row-status like-D3")]
    [InlineData("姓名|实缴金额|缴款日期⏎赵一明|100000|2026-12-03", "", "? person-unknown")]
    [InlineData("姓名|实缴金额|缴款日期⏎赵一鸣|10|2026-12-03", "", "? far-from-record far")]
    [InlineData("交易日期|对方户名|贷方发生额|摘要⏎2026-12-03|赵一鸣|30000|代孙三妹缴认购款", "", "? payer-unknown row-2")]
    [InlineData("姓名|退款金额|实缴金额|缴款日期⏎赵一鸣|20000|100000|2026-12-03", "", "? column-ambiguous refunds")]
    [InlineData("姓名|退款金额|实缴金额|缴款日期⏎赵一鸣|20000|100000|2026-12-03", "refunds=net", "0001 100000 12-03")]
    [InlineData(
        "姓名|缴款日期|本次缴款金额|累计缴款金额⏎赵一鸣|2026-12-03|40000|40000⏎|2026-12-08|60000|100000",
        "blank-A=above",
        "0001 40000 12-03; 0001 60000 12-08"
    )]
    [InlineData(
        "姓名|第一笔||第二笔||备注⏎|缴款日期|缴款金额|缴款日期|缴款金额|⏎赵一鸣|2026-12-08|50000|2026-12-09|50000|⏎李四海|2026-12-08|10000|||⏎合计||60000||50000",
        "panels=*",
        "0001 50000 12-08; 0004 10000 12-08; 0001 50000 12-09"
    )]
    [InlineData("交易日期|对方户名|借方发生额|贷方发生额|摘要⏎2026-12-04|钱二宝||200000|认购款⏎2026-12-04||200000||冲正", "", "? payer-unknown row-3")]
    [InlineData(
        "交易日期|对方户名|借方发生额|贷方发生额|摘要⏎2026-12-03|赵一鸣||100000|⏎2026-12-04|赵一鸣||100000|代钱二宝⏎2026-12-07|赵一鸣|100000||退款",
        "row-3=as:0002",
        "? payer-unknown row-4"
    )]
    [InlineData(
        "交易日期|对方户名|借方发生额|贷方发生额|摘要⏎2026-12-03|赵一鸣||100000|⏎2026-12-04|赵一鸣||100000|代钱二宝⏎2026-12-07|赵一鸣|100000||退款",
        "row-3=as:0002 row-4=as:0002",
        "0001 100000 12-03"
    )]
    [InlineData("姓名|实缴金额|缴款日期|备注⏎赵一鸣|100000|2026-12-03|预计明日到账", "", "? not-final like-D2")]
    [InlineData(
        "交易日期|对方户名|借方发生额|贷方发生额|摘要⏎2026-12-03|赵一鸣||100000|⏎2026-12-10|赵一鸣|100000||限制性股票回购款",
        "",
        "? purpose-unclear row-3"
    )]
    [InlineData("交易日期|对方户名|借方发生额|贷方发生额|摘要⏎2026-12-03|赵一鸣||100000|⏎2026-12-10|赵一鸣|100000||股票分红", "", "? purpose-unclear row-3")]
    [InlineData("交易日期|对方户名|借方发生额|贷方发生额|摘要⏎2026-12-03|孙三妹||30000|认购款⏎2026-12-15|孙三妹|30000||年终奖", "", "? purpose-unclear row-3")]
    public void What_a_statement_leaves_open_is_asked_about(string table, string choices, string expected) =>
        Assert.Equal(expected, Office.Outcome("payments", table, choices));

    [Fact]
    public void The_serial_number_tells_a_repeat_from_a_second_transfer()
    {
        var office = Office.Unpaid();
        decimal Send(string rows)
        {
            office.Do(Statement(office, rows));
            return office.Plan.Grants[0].Holdings.Of("0004").Account.Paid;
        }

        Assert.Equal([5000, 5000, 10_000, 10_000], [Send("5000||099"), Send("5000||99"), Send("5000||100"), Send("5000||99⏎2026-12-07|李四海|5000||100")]);
        Assert.Equal("payment-in-doubt", Sheets.Codes(() => Send("4000||99")));
    }

    [Fact]
    public void A_refund_of_a_payment_on_record_is_not_netted_away()
    {
        var office = Office.Unpaid();
        office.Do(Statement(office, "5000||C1"));

        Assert.Equal("refund-unmatched", Sheets.Codes(() => Statement(office, "5000||C1⏎2026-12-08|李四海||5000|C2")));
    }

    [Fact]
    public void One_payment_on_record_accounts_for_one_of_two_equal_credits()
    {
        var office = Office.Unpaid();
        const string PaidTwice = "5000||⏎2026-12-07|李四海||5000|⏎2026-12-07|李四海|5000||";
        office.Do(Statement(office, PaidTwice));

        office.Do(Statement(office, PaidTwice + "⏎2026-12-08|孙三妹|30000||"));

        Assert.Equal(5000, office.Plan.Grants[0].Holdings.Of("0004").Account.Paid);
    }

    [Fact]
    public void A_running_total_is_not_added_to_what_is_on_record()
    {
        var office = Office.Unpaid();
        office.Do(Statement(office, "4000||"));
        string Outcome(string choices) =>
            Office.Outcome("payments", Sheets.Paste("姓名|应缴金额|实缴金额|缴款日期⏎李四海|10000|5500|2026-12-15"), Office.Reading(choices), office.Company);

        Assert.Equal(("? purpose-unclear amounts", "0004 1500 12-15"), (Outcome(""), Outcome("amounts=totals")));
    }

    [Fact]
    public void Transfers_that_add_up_to_a_listed_payment_are_asked_about()
    {
        var office = Office.Unpaid();
        office.Do(Statement(office, "4000||"));

        Assert.Equal("payment-in-doubt", Sheets.Codes(() => Statement(office, "1000||C1⏎2026-12-08|李四海|3000||C2")));
        Assert.Equal("payment-in-doubt", Sheets.Codes(() => Statement(office, "1000||C1⏎2026-12-08|李四海|3000||C2⏎2026-12-09|李四海|1500||C3")));
    }

    [Theory]
    [InlineData("2000||S1⏎2026-12-14|李四海|2000||S2", "李四海|4000|2026-12-14", "? payment-in-doubt again-2")]
    [InlineData("2000||S1", "李四海|2000|2026-12-14", "0004 2000 12-14")]
    [InlineData("2000||S1⏎2026-12-07|孙三妹|30000||S2⏎2026-12-09|孙三妹||30000|S3", "孙三妹|30000|2026-12-07", "? payment-in-doubt netted-2")]
    [InlineData("3000||⏎2026-12-08|李四海|1000||⏎2026-12-09|李四海||1000|", "李四海|3500|2026-12-07", "? payment-in-doubt netted-2")]
    public void A_list_does_not_add_to_what_a_statement_has_told(string rows, string listed, string expected)
    {
        var office = Office.Unpaid();
        office.Do(Statement(office, rows));

        Assert.Equal(expected, Office.Outcome("payments", Sheets.Paste("姓名|实缴金额|缴款日期⏎" + listed), Office.Reading(), office.Company));
    }

    [Theory]
    [InlineData("2024-05-10", true)]
    [InlineData("2024-06-10", false)]
    public void Money_from_before_a_vesting_is_asked_about(string day, bool isAsked)
    {
        var (office, reading) = (Scenario.Of("xinghua-2023", "2024-05-20"), Office.Reading());
        var file = Sheets.Paste($"工号|实缴金额|缴款日期⏎0001|12345|{day}");
        Dictionary<string, string> fields = new()
        {
            ["plan"] = office.Plan.Id,
            ["grant"] = "first",
            ["payments"] = "file",
        };

        var refusal = Record.Exception(() => CommandForm.Read(typeof(RecordPayments), fields, new(office.Company, _ => file) { Readings = _ => reading }));

        Assert.Equal(isAsked ? "payment-in-doubt" : null, ((RefusedException)refusal)?.Problems.Single().Code);
    }

    [Fact]
    public void A_transfer_on_record_is_not_put_down_to_a_second_person()
    {
        var office = Office.Unpaid();
        office.Do(Statement(office, "4000||C1"));

        var outcome = Office.Outcome(
            "payments",
            Sheets.Paste("交易日期|对方户名|贷方发生额|流水号⏎2026-12-07|李四海|4000|C1"),
            Office.Reading("row-2=as:0003"),
            office.Company
        );

        Assert.Equal("? payment-in-doubt serial-2", outcome);
    }

    [Fact]
    public void Serial_numbers_from_two_books_tell_nothing_apart()
    {
        var office = Office.Unpaid();
        office.Do(Statement(office, "4000||A1"));

        Assert.Equal("payment-in-doubt", Sheets.Codes(() => Statement(office, "4000||20261207000088121")));
    }

    [Fact]
    public void An_excess_is_recorded_only_when_asked_for_and_then_falls_due_for_refund()
    {
        var office = Office.Unpaid();
        var statement = Statement(office, "10500||C1");
        Assert.Equal("invalid-payment", Sheets.Codes(() => office.Do(statement)));

        office.Do(statement with { Excess = true });
        office.Do(new RecordRefunds("p", "first", new(2026, 12, 9)));

        Assert.Equal(500, office.Plan.Refunds.Single().Refunds.Single().Amount);
        Assert.Empty(office.Do(Statement(office, "10500||C1⏎2026-12-09|李四海||500|C2")).Entries);
    }

    private static RecordPayments Statement(Scenario office, string rows) =>
        (RecordPayments)
            Office.Command(
                "payments",
                Sheets.Paste("交易日期|对方户名|贷方发生额|借方发生额|流水号⏎2026-12-07|李四海|" + rows),
                Office.Reading(),
                office.Company
            );
}
