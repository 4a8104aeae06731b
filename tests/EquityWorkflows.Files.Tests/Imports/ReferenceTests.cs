namespace EquityWorkflows.Files.Tests;

/// <summary>Statements whose memos carry payment references. FIRST and RESERVE stand for those of 孙三妹, who owes 30,000 and 50,000.</summary>
public class ReferenceTests
{
    [Theory]
    [InlineData("孙三妹|7000|FIRST", "0003 7000 12-10 S1")]
    [InlineData("孙大山|30000|代缴 FIRST", "0003 30000 12-10 S1")]
    [InlineData("孙三妹|30000|SPACED", "0003 30000 12-10 S1")]
    [InlineData("孙三妹|50000|RESERVE|S0⏎2026-12-10|李四海|10000|", "0004 10000 12-10 S1")]
    [InlineData("孙三妹|30000|RESERVE", "? payer-unknown")]
    [InlineData("孙三妹|80000|FIRST RESERVE", "? payer-unknown")]
    [InlineData("李四海|10000|FIRST", "? payer-unknown")]
    [InlineData("示例公司|30000|FIRST", "? payer-unknown")]
    public void A_reference_names_the_holder_and_the_grant_unless_the_row_says_otherwise(string row, string expected)
    {
        var story = Office.WithAReserve();
        string Of(string grant) => PaymentReference.Of(story.Company, story.Plan, story.Plan.Grant(grant), "0003");
        var filled = row.Replace("FIRST", Of("first")).Replace("RESERVE", Of("reserve")).Replace("SPACED", Of("first").Insert(8, " ").ToLowerInvariant());

        Assert.StartsWith(
            expected,
            Office.Outcome("payments", Sheets.Paste($"交易日期|对方户名|贷方发生额|摘要|流水号⏎2026-12-10|{filled}|S1"), Office.Reading(), story.Company)
        );
    }

    [Fact]
    public void Each_of_two_merged_holdings_in_one_grant_is_paid_by_its_own_reference()
    {
        var story = Office.Unpaid().Approve(new MergePeople("0003", "0004"));
        string Row(string id, int yuan) => $"⏎2026-12-10|孙三妹|{yuan}|{PaymentReference.Of(story.Company, story.Plan, story.Plan.Grant("first"), id)}|S{yuan}";
        var file = Sheets.Paste("交易日期|对方户名|贷方发生额|摘要|流水号" + Row("0003", 30000) + Row("0004", 10000));

        Assert.Equal("0003 30000 12-10 S30000; 0004 10000 12-10 S10000", Office.Outcome("payments", file, Office.Reading(), story.Company));
    }
}
