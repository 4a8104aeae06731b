using static EquityWorkflows.Files.Tests.Sheets;

namespace EquityWorkflows.Files.Tests;

public class PeopleImportTests
{
    private static readonly RatingTerms Grades = Plan("xinghua-2023").Ratings,
        Scores = Plan("shuaifeng-2021").Ratings,
        Units = Plan("xingshuaier-2022").Ratings;

    [Theory]
    [InlineData("工号|考核结果⏎0001|A⏎0002|B")]
    [InlineData("姓名|2023年度绩效等级⏎张 三|А⏎李四|в⏎王五|")]
    [InlineData("Employee ID|Name|Rating⏎1|张三|ａ⏎2|李四|B级")]
    [InlineData("姓名|考核得分|考核等级⏎张三|95|A（优秀）⏎李四|81|良好(B)")]
    [InlineData("姓名|2022年考核结果|2023年考核结果⏎张三|D|A⏎李四|D|B")]
    [InlineData("姓名|考核年度|等级⏎张三|2022|D⏎张三|2023|A⏎李四|2023年|B")]
    [InlineData("姓名|身份证号|等级⏎张三|11010119900307123X|A⏎李四|110101199003074567|B")]
    public void Ratings_find_their_people_and_the_plans_grades(string table) =>
        Assert.Equal([new("0001", "A"), new Rating("0002", "B")], Imports.Ratings(Paste(table), People, Grades, 2023));

    [Theory]
    [InlineData("工号|等级⏎0009|A⏎0001|A+⏎0002|E", "person-unknown grade-unknown grade-unknown")]
    [InlineData("姓名|等级⏎王五|A⏎赵六|A", "person-ambiguous person-unknown")]
    [InlineData("工号|姓名|等级⏎0001|李四|A", "person-mismatch")]
    [InlineData("工号|等级⏎0001|A⏎1|B", "row-repeated")]
    [InlineData("工号|等级⏎0001|A(B)", "grade-unknown")]
    public void A_doubtful_rating_is_refused(string table, string codes) => Assert.Equal(codes, Codes(() => Imports.Ratings(Paste(table), People, Grades)));

    [Fact]
    public void Scores_are_checked_against_their_grades()
    {
        Assert.Equal(
            [new("0001", Score: 85.5m), new Rating("0002", Score: 60)],
            Imports.Ratings(Paste("姓名|得分|等级⏎张三|85.5|A⏎李四|60分|"), People, Scores)
        );
        Assert.Equal("grade-disagrees", Codes(() => Imports.Ratings(Paste("姓名|得分|等级⏎张三|79.9|A"), People, Scores)));
    }

    [Theory]
    [InlineData("子公司|业绩完成率⏎子公司甲|92.5%")]
    [InlineData("单位名称|目标达成率（%）⏎子公司甲|92.5")]
    [InlineData("Unit|Attainment⏎子公司甲|0.925")]
    public void Attainment_is_a_fraction(string table) =>
        Assert.Equal(new("子公司甲", Attainment: 0.925m), Assert.Single(Imports.UnitResults(Paste(table), ["子公司甲"], Units)));

    [Fact]
    public void A_bare_percentage_and_an_unknown_unit_are_refused() =>
        Assert.Equal("percent-ambiguous unit-unknown", Codes(() => Imports.UnitResults(Paste("单位|完成率⏎子公司甲|92.5⏎子公司丙|90%"), ["子公司甲"], Units)));

    [Theory]
    [InlineData("姓名|应缴金额|实缴金额（万元）|缴款日期⏎张三|99|13.824|2022/6/6⏎李四|5|0|⏎合计|104|13.824|")]
    [InlineData("交易日期|对方户名|贷方发生额⏎20220606|张三|¥138,240.00")]
    [InlineData("单位：元⏎工号|金额|日期⏎0001|138240|2022年6月6日")]
    public void Payments_are_in_yuan(string table) =>
        Assert.Equal(new("0001", 138_240, new(2022, 6, 6)), Assert.Single(Imports.Payments(Paste(table), People)));

    [Theory]
    [InlineData("姓名|金额|日期⏎张三|1.001|2022-06-06⏎李四|-1|06/07/2022", "amount-invalid amount-invalid date-ambiguous")]
    [InlineData("姓名|金额|日期⏎张三|100|2022-06-06⏎合计|101", "total-disagrees")]
    [InlineData("姓名|金额（美元）|日期⏎张三|100|2022-06-06", "measure-wrong")]
    [InlineData("姓名|金额⏎张三|100", "column-missing")]
    public void A_doubtful_payment_is_refused(string table, string codes) => Assert.Equal(codes, Codes(() => Imports.Payments(Paste(table), People)));

    [Fact]
    public void Leavers_take_the_words_that_HR_uses() =>
        Assert.Equal(
            [
                new("0001", LeaverReason.Resignation, new(2023, 3, 1)),
                new Departure("0002", LeaverReason.DiedOnDuty, new(2023, 4, 5), "李小四", "heir@example.com"),
            ],
            Imports.Leavers(
                Paste(
                    "姓名|入职日期|离职日期|离职原因|继承人|继承人邮箱⏎张三|2020.1.1|2023.3.1|个人原因⏎李四|2020.1.1|2023.4.5|因公殉职|李小四|heir@example.com"
                ),
                People
            )
        );

    [Fact]
    public void A_reason_that_could_be_two_is_refused() =>
        Assert.Equal("reason-unknown value-missing", Codes(() => Imports.Leavers(Paste("姓名|原因|日期⏎张三|身故|2023-03-01⏎李四|退休|"), People)));
}
