using static EquityWorkflows.Files.Tests.Sheets;

namespace EquityWorkflows.Files.Tests;

/// <summary>Payments for two grants that are open at once, and share holders and a bank account.</summary>
public class TwoGrantTests
{
    private const string Heading = "交易日期|对方户名|贷方发生额|摘要|流水号⏎";

    [Fact]
    public void A_column_that_was_chosen_for_one_grant_is_asked_about_for_the_other()
    {
        var (company, reading) = (Office.WithAReserve().Company, Office.Reading("amount=B"));
        var file = Paste("姓名|甲|乙|缴款日期⏎孙三妹|30000|50000|2026-12-10");
        Office.Outcome("payments", file, reading, company);
        string Again(string kind) => Office.Outcome(kind, file, Office.Reading("", reading.Layout), company);

        Assert.Equal(("0003 30000 12-10", "? column-ambiguous amount"), (Again("payments"), Again("reserve payments")));
    }

    [Theory]
    [InlineData("首次授予缴款明细⏎姓名|实缴金额|缴款日期⏎孙三妹|50000|2026-12-10", "? other-batch line-1")]
    [InlineData("预留授予缴款明细⏎姓名|实缴金额|缴款日期⏎孙三妹|50000|2026-12-10", "0003 50000 12-10")]
    [InlineData("姓名|实缴金额（首次授予）|缴款日期⏎孙三妹|50000|2026-12-10", "? other-batch heading-B")]
    [InlineData(Heading + "2026-12-10|孙三妹|50000|期权行权款|S1", "? other-batch like-D2")]
    [InlineData(Heading + "2026-12-10|孙三妹|50000|限制性股票认购款|S1", "0003 50000 12-10 S1")]
    [InlineData(Heading + "2026-12-10|孙三妹|50000|行权款|S1", "? other-batch like-D2")]
    [InlineData(Heading + "2026-12-10|孙三妹|50000|归属款|S1", "? other-batch like-D2")]
    [InlineData(Heading + "2026-12-10|孙三妹|50000|员工持股计划认购款|S1", "? other-batch like-D2")]
    [InlineData(Heading + "2026-12-10|孙三妹|50000|2024年限制性股票激励计划认购款|S1", "? other-batch like-D2")]
    [InlineData(Heading + "2026-12-10|孙三妹|50000|2026年激励计划认购款|S1", "0003 50000 12-10 S1")]
    public void Money_that_names_another_grant_is_asked_about(string table, string expected) =>
        Assert.Equal(expected, Office.Outcome("reserve payments", Paste(table), Office.Reading(), Office.WithAReserve().Company));

    [Theory]
    [InlineData("2026-12-10|孙三妹|30000||S1", "", "? payment-in-doubt debt-2")]
    [InlineData("2026-12-10|孙三妹|80000||S1", "", "? payment-in-doubt debt-2")]
    [InlineData("2026-12-10|孙三妹|7000||S1", "debt-2=in", "0003 7000 12-10 S1")]
    [InlineData("2026-12-10|孙三妹|30000||S1⏎2026-12-10|孙三妹|50000||S2", "debt-2=out", "0003 50000 12-10 S2")]
    [InlineData("2026-12-10|孙三妹|40000||S1⏎2026-12-11|孙三妹|10000||S2", "", "0003 40000 12-10 S1; 0003 10000 12-11 S2")]
    public void Money_from_someone_who_owes_twice_must_settle_this_debt_or_be_asked_about(string rows, string choices, string expected) =>
        Assert.Equal(expected, Office.Outcome("reserve payments", Paste(Heading + rows), Office.Reading(choices), Office.WithAReserve().Company));

    [Theory]
    [InlineData("2026-12-15|李四海|10000||", "2026-12-15|李四海|10000||", "? payment-in-doubt again-2")]
    [InlineData("2026-12-14|李四海|10000||", "2026-12-15|李四海|10000||S1", "? payment-in-doubt again-2")]
    [InlineData("2026-12-15|李四海|10000||", "2026-12-15|李四海|20000||", "0004 20000 12-15")]
    [InlineData("2026-12-15|李四海|10000||S1", "2026-12-15|李四海|10000||S1⏎2026-12-15|李四海|10000||S2", "0004 10000 12-15 S2")]
    [InlineData("2026-12-15|李四海|10000||001", "2026-12-15|李四海|10000||1⏎2026-12-16|孙三妹|50000||2", "0003 50000 12-16 2")]
    [InlineData("2026-12-15|李四海|10000||S1", "2026-12-15|李四海|30000||S1", "? payment-in-doubt serial-2")]
    [InlineData("2026-12-15|赵一鸣|10000||S1", "2026-12-15|李四海|10000||S1", "? payment-in-doubt serial-2")]
    [InlineData("2026-12-10|赵一鸣|100000|认购款|S1", "2026-12-10|赵一鸣|100000|认购款|S1⏎2026-12-12|李四海|20000||S3", "0004 20000 12-12 S3")]
    [InlineData("2026-12-10|孙三妹|30000||S1", "2026-12-11|孙三妹|50000||S2⏎2026-12-14|孙三妹|-5000|退款|S3", "? purpose-unclear row-3")]
    [InlineData("2026-12-10|孙三妹|30000||S1", "2026-12-11|孙三妹|55000||S2⏎2026-12-14|孙三妹|-5000|退款|S3", "0003 50000 12-11 S2")]
    [InlineData("2026-12-22|李四海|10000||", "2026-12-07|李四海|10000||S1", "? payment-in-doubt again-2")]
    [InlineData("2026-12-15|李四海|10000||", "2026-12-15|李四海|30000||S1", "? payment-in-doubt again-2")]
    [InlineData("2026-12-10|孙三妹|30000||S1", "2026-12-11|孙三妹|50000||S2⏎2026-12-14|孙三妹|-50000|转账|S3", "? purpose-unclear row-3")]
    [InlineData("2026-12-15|李四海|10000||", "2026-12-08|李四海|6000||S1⏎2026-12-09|李四海|4000||S2⏎2026-12-16|李四海|20000||S3", "? payment-in-doubt again-2")]
    public void Money_on_record_for_one_grant_is_not_counted_for_the_other(string first, string reserve, string expected)
    {
        var office = Office.WithAReserve();
        office.Do(Office.Command("payments", Paste(Heading + first), Office.Reading(), office.Company));

        Assert.Equal(expected, Office.Outcome("reserve payments", Paste(Heading + reserve), Office.Reading(), office.Company));
    }

    [Fact]
    public void A_transfer_that_was_typed_in_as_two_is_known_again()
    {
        var office = Office.WithAReserve();
        office.Do(new RecordPayments("p", "first", [new("0004", 10_000, new(2026, 12, 9))]));
        office.Do(new RecordPayments("p", "reserve", [new("0004", 20_000, new(2026, 12, 9))]));

        var outcome = Office.Outcome("payments", Paste(Heading + "2026-12-09|李四海|30000||S1"), Office.Reading(), office.Company);

        Assert.Equal("? payment-in-doubt again-2", outcome);
    }

    [Fact]
    public void A_history_reads_a_statement_against_its_earlier_steps()
    {
        const string Statement = "交易日期,对方户名,贷方发生额,流水号\n2026-12-09,孙三妹,50000,S1\n2026-12-09,赵一鸣,100000,S2";
        static Scenario Play(string first) =>
            Office.WithAReserve(
                $$$"""

                  - {on: 2026-12-11, record-payments: {grant: first, payments: {{{first}}} }}
                  - {on: 2026-12-11, record-payments: {grant: reserve, payments: bank.csv}}
                """,
                Statement
            );

        Assert.Contains("{file: bank.csv, debt-2: out}", Assert.Throws<RefusedException>(() => Play("bank.csv")).Message);
        var grants = Play("{file: bank.csv, debt-2: out}").Plan.Grants;
        Assert.Equal([(100_000, 0), (50_000, 50_000)], grants.Select(g => (g.Holdings.Sum(h => h.Account.Paid), g.Holdings.Of("0003").Account.Paid)));
    }
}
