namespace EquityWorkflows.Files.Tests;

/// <summary>Files that release 1.0.0 misread in silence, or refused. Each name starts with its kind.</summary>
public class MisreadFileTests
{
    [Theory]
    [InlineData("payments-cmb.csv", "0001 60000 12-03 C01; 0001 40000 12-04 C02")]
    [InlineData("payments-date-and-time.csv", "0001 60000 12-03 C01")]
    [InlineData("payments-icbc.csv", "0001 100000 12-03")]
    [InlineData("payments-interest-row.csv", "0001 100000 12-03")]
    [InlineData("payments-second-transfer.csv", "0004 5000 12-07 C99")]
    [InlineData("payments-debit-as-payment.csv", "? no-rows")]
    [InlineData("prices-tongdaxin-comma.txt", "2026-06-01 20.3; 2026-06-02 20.4")]
    [InlineData("prices-tonghuashun.xls", "2026-06-01 20.3; 2026-06-02 20.4")]
    [InlineData("reports-chuci-biangeng.csv", "annual 2026-04-28 2026-03-20")]
    [InlineData(
        "results-annual-report.txt",
        "2025 revenue 1500000000; 2024 revenue 1200000000; 2023 revenue 1000000000; 2025 net-profit 150000000; 2024 net-profit 120000000; 2023 net-profit 100000000; 2025 recurring-profit 140000000; 2024 recurring-profit 110000000; 2023 recurring-profit 90000000; 2025 roe 0.125; 2024 roe 0.11; 2023 roe 0.1"
    )]
    [InlineData("results-income-statement.txt", "2025 revenue 1500000000; 2024 revenue 1200000000; 2025 net-profit 150000000; 2024 net-profit 120000000")]
    [InlineData("results-restated.txt", "2025 revenue 1350000000; 2024 revenue 1250000000")]
    [InlineData("results-thousands-format.xlsx", "2025 revenue 1500000000; 2025 net-profit 150000000")]
    [InlineData("results-tonghuashun.csv", "2025 net-profit 150000000; 2024 net-profit 120000000; 2025 revenue 1500000000; 2024 revenue 1200000000")]
    [InlineData("roster-formatted-far.xlsx", "赵一鸣 180000; 钱二宝 235826; 孙三妹 12000; 李四海 8500")]
    [InlineData("roster-kingdee.csv", "赵一鸣 10000")]
    [InlineData("roster-pdf-spaces.txt", "赵一鸣 20000; 钱二宝 180000")]
    [InlineData("roster-wan-format.xlsx", "赵一鸣 180000; 钱二宝 240000; 孙三妹 20000; 李四海 10000")]
    public void A_file_gives_its_right_result(string name, string expected) => Assert.Equal(expected, Outcome(name, ""));

    [Theory]
    [InlineData(
        "leavers-type-over-reason.csv",
        "reasons-disagree row-2, reasons-disagree row-3",
        "row-2=as:retirement row-3=as:misconduct",
        "0003 retirement 2026-12-10; 0004 misconduct 2026-12-10"
    )]
    [InlineData("payments-formula-no-value.xlsx", "formula-unsaved cell-B3", "cell-B3=200000", "0001 100000 12-03; 0002 200000 12-03")]
    [InlineData("payments-unpaid-as-paid.csv", "row-status like-D3", "like-D3=out", "0001 100000 12-03")]
    [InlineData("payments-usd.csv", "measure-wrong like-C2", "like-C2=out", "? no-rows")]
    [InlineData("prices-adjusted-column.csv", "price-adjusted like-C2", "like-C2=out", "? no-rows")]
    [InlineData("ratings-job-level.csv", "column-ambiguous grade", "grade=D", "0001 D; 0002 C")]
    [InlineData("ratings-last-year.csv", "other-period line-1", "line-1=in", "0001 A; 0002 D")]
    [InlineData("results-parent-only.txt", "parent-only line-1", "line-1=out", "? no-rows")]
    [InlineData("results-part-year.csv", "other-period heading-B", "heading-B=out", "2024 revenue 1500000000")]
    [InlineData(
        "roster-formula-no-value.xlsx",
        "formula-unsaved cell-D2, formula-unsaved cell-D3, formula-unsaved cell-D4, formula-unsaved cell-D5",
        "cell-D2=180000 row-3=out row-4=out row-5=out",
        "赵一鸣 180000"
    )]
    [InlineData("roster-gbk-short.csv", "far-from-record far", "far=in", "谢平 100; 毛英 200")]
    [InlineData("roster-group-as-person.csv", "group-not-listed row-3", "row-3=out", "赵一鸣 200000")]
    [InlineData("roster-group-total-message.csv", "group-not-listed row-4", "row-4=out", "赵一鸣 200000; 钱二宝 100000")]
    [InlineData("roster-hidden-row.xlsx", "row-hidden hidden", "hidden=out", "赵一鸣 180000; 钱二宝 235826; 李四海 8500")]
    [InlineData("roster-planned-not-final.csv", "column-ambiguous shares", "shares=D", "赵一鸣 6000; 钱二宝 20000")]
    [InlineData("roster-struck-row.xlsx", "row-struck struck", "struck=out", "赵一鸣 180000; 钱二宝 235826; 李四海 8500")]
    [InlineData("roster-two-figures-in-cell.csv", "two-figures cell-B2, two-figures cell-B3", "cell-B2=8000 cell-B3=300", "赵一鸣 8000; 钱二宝 300")]
    public void A_file_raises_its_doubt_and_an_answer_settles_it(string name, string doubts, string choices, string expected) =>
        Assert.Equal(("? " + doubts, expected), (Outcome(name, ""), Outcome(name, choices)));

    [Fact]
    public void Strict_Open_XML_reads_like_the_usual_kind()
    {
        var line = Assert.Single(Roster("roster-strict-ooxml.xlsx"));

        Assert.Equal((1000, "2020-07-15"), (line.Shares, line.HiredOn?.Iso()));
    }

    [Fact]
    public void A_title_bars_only_those_who_hold_the_office()
    {
        Assert.Equal(
            [Ineligibility.IndependentDirector, Ineligibility.IndependentDirector],
            Roster("roster-independent-director.csv").Select(line => line.Bar())
        );
        Assert.Null(Assert.Single(Roster("roster-supervisor-word.csv")).Bar());
    }

    [Fact]
    public void A_holder_who_became_a_supervisor_is_released_nothing_until_the_committee_decides()
    {
        var files = new Attachments(new("history"), name => File.ReadAllBytes(Office.PathOf("setup", name)));
        var history = HistoryFile.Read(File.ReadAllText(Office.PathOf("history-supervisor-released.yaml")), files);

        var refusal = Assert.Throws<InvalidOperationException>(() => new Scenario("2025-01-02").Play(history.Steps));

        Assert.Equal("2026-06-17 ProposeTranche: 孙三妹 (0003): The committee has yet to decide on a departure.", refusal.Message);
    }

    private static IReadOnlyList<RosterLine> Roster(string name) => Imports.Roster(File.ReadAllBytes(Office.PathOf(name)));

    private static string Outcome(string name, string choices) => Office.Outcome(name.Split('-')[0], File.ReadAllBytes(Office.PathOf(name)), choices);
}
