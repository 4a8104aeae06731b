using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Wordprocessing;
using static EquityWorkflows.Domain.Tests.Given;
using static EquityWorkflows.Scenario;

namespace EquityWorkflows.Files.Tests;

public class PaperTests
{
    [Fact]
    public void What_the_record_does_not_know_is_a_highlighted_blank()
    {
        var file = Granted().Steps().Single(step => step.Papers.Contains(PaperKind.Registration)).Write(PaperKind.Announcement);
        using var word = WordprocessingDocument.Open(new MemoryStream(file.Bytes), false);
        var blanks = word.MainDocumentPart.Document.Descendants<Run>().Where(run => run.InnerText.Contains('【')).ToList();

        Assert.Matches("【证券代码】.*【公告编号】.*【律师事务所", string.Concat(blanks.Select(run => run.InnerText)));
        Assert.All(blanks, run => Assert.NotNull(run.RunProperties?.Highlight));
    }

    [Fact]
    public void A_name_with_markup_stays_text()
    {
        const string name = "</w:t><w:br/>&amp;{{姓名}}";
        var story = Granted().Approve(new UpdatePerson(Officer, name));

        Assert.Contains($"{name}|副总经理|10,000", story.Paper("首次授予", PaperKind.Registration));
    }

    [Fact]
    public void An_open_request_has_drafts_that_say_so_and_no_list_and_a_withdrawn_one_has_none()
    {
        var story = Assessed();
        var request = story.Do(new ProposeTranche(P, First, "1")).Entries.Select(entry => entry.Event).OfType<ApprovalRequested>().Single().Approval;

        Assert.Contains("尚未审议通过", story.Paper("第 1 个"));
        Assert.Empty(story.Steps().Single(step => step.Id == request).Lists);
        story.Do(new WithdrawApproval(request, "再核对"));
        Assert.DoesNotContain(story.Steps(), step => step.Id == request);
    }

    [Theory]
    [InlineData("600000", "解锁暨上市公告", "上海分公司")]
    [InlineData("002000", "解除限售股份上市流通的提示性公告", "深圳分公司")]
    public void An_unlock_is_announced_in_the_words_of_its_exchange(string code, string title, string registrar) =>
        Assert.Matches($"{title}[^$]*{registrar}", Decided().Approve(new SetListing(code, "示例")).Paper("第 1 个", PaperKind.UnlockNotice));

    [Fact]
    public void A_paper_tells_the_history_only_up_to_its_own_day_and_in_the_order_of_the_resolutions()
    {
        var story = Decided()
            .Release()
            .On("2023-07-03")
            .Approve(new TerminatePlan(P, Passed("2023-07-03")))
            .Approve(new ProposeRepurchase(P, Day("2023-07-03")));

        Assert.DoesNotContain("2023年7月3日", story.Paper("第 1 个"));
        Assert.Matches("决议终止实施本激励计划。\n.*决定回购注销3名激励对象的21,000股", story.Paper("回购"));
    }

    [Fact]
    public void Withheld_dividends_are_the_stated_reason_for_a_price_that_stays()
    {
        var story = Granted(PlanText(rules: ", after-registration: {dividends: ignored}")).Distribute(new(Day("2022-07-01"), 0.5m));
        story.Approve(Leaves(Bo, LeaverReason.Resignation, "2022-07-01")).Approve(new ProposeRepurchase(P, story.Today));

        Assert.Contains("由公司代管", story.Paper("调整"));
        Assert.Matches("回购价格：10.00元/股[^$]*由公司代管", story.Paper("回购"));
    }

    [Theory]
    [InlineData("main", false)]
    [InlineData("star", true)]
    public void Only_STAR_names_core_technical_and_foreign_staff(string board, bool names)
    {
        var story = Drafted(PlanText().Replace("board: main", $"board: {board}"))
            .Approve(new SetRoster(P, First, [Three[0], Three[1] with { Position = "核心技术人员" }, Three[2]]))
            .On("2022-05-30")
            .Approve(new RecordShareholderApproval(P, Day("2022-05-30")))
            .On("2022-06-06")
            .Approve(TheGrant());
        var words = story.Paper("首次授予", details: story.Details(new PersonalDetails(Bo, DocumentKind.ForeignPassport, "K1234567", Nationality: "新加坡")));

        Assert.Equal((names, names), (words.Contains("员工002|核心技术人员"), words.Contains("员工003||新加坡")));
    }

    [Fact]
    public void The_source_of_a_release_is_where_its_own_shares_came_from()
    {
        var story = Decided(PlanText(Instrument.Type2, rules: ", treasury-shares: 3000"));
        string Vest(string person) => story.Approve(new RecordPayments(P, First, [new(person, 30_000, story.Today)])).Release().Paper("结果");

        Assert.Contains("股票来源为公司回购的本公司A股普通股。", Vest(Ann));
        Assert.Contains("股票来源为公司向激励对象定向发行的", Vest(Bo));
    }

    [Fact]
    public void A_termination_says_what_becomes_of_what_was_not_released() =>
        Assert.Matches(
            "终止实施示例计划暨回购注销[^$]*21,000",
            Decided().Release().On("2023-07-03").Approve(new TerminatePlan(P, Passed("2023-07-03"))).Paper("计划终止")
        );

    [Fact]
    public void Sixty_days_that_were_missed_are_announced_as_the_plans_end() => Assert.Contains("授予期限届满", Approved().On("2022-10-10").Paper("终止"));

    [Fact]
    public void The_days_after_a_further_lock_are_given_as_those_of_the_release() =>
        Assert.Contains("额外限售期。可办理解除限售的期间为2023年12月6日至2024年6月5日", Decided(PlanText(rules: ", further-lock-months: 6")).Paper("第 1 个"));
}
