using ClosedXML.Excel;

namespace EquityWorkflows.Files.Tests;

public class CatalogueTests
{
    private static readonly Scenario Story = Scenario
        .Of("xingshuaier-2022")
        .Approve(new RecordValuation("plan-2022", "first", 15.51m, Volatility: [0.4335m], Rate: [0.013m]))
        .Approve(new ClosePeriod(new(2023, 12, 31)))
        .Approve(new RecordClosingPrices([new(new(2022, 6, 13), 16), new(new(2023, 8, 16), 13.5m)]))
        .Approve(new RecordMaterialEvent(new(2025, 7, 1), "收购洽谈"));

    [Theory]
    [InlineData(Language.Zh)]
    [InlineData(Language.En)]
    public async Task Every_workbook_opens_with_all_its_rows_and_no_formula(Language language)
    {
        foreach (var kind in Workbooks.All)
        {
            foreach (var approval in kind.Id == "approval" ? Story.Company.Approvals.Keys : [Approval<RepurchaseFigures>()])
            {
                var workbook = kind.Build(As(Role.Operator) with { Approval = approval, Year = 2023, From = new(2022, 1, 1) });
                var bytes = await workbook.ToXlsxAsync(language);
                using var opened = new XLWorkbook(new MemoryStream(bytes));

                Assert.Equal(workbook.Tables.Select(t => 3 + t.Rows.Count + t.Notes.Count), opened.Worksheets.Select(s => s.LastRowUsed().RowNumber()));
                Assert.DoesNotContain(opened.Worksheets.SelectMany(s => s.CellsUsed()), c => c.HasFormula);
            }
        }
    }

    [Theory]
    [InlineData("xinghua-2023")]
    [InlineData("shuaifeng-2021")]
    [InlineData("moons-2021")]
    [InlineData("beichen-2020")]
    [InlineData("hoymiles-2022")]
    public void Each_examples_register_and_movements_agree_with_its_holdings(string example)
    {
        var story = Scenario.Of(example);
        var request = As(Role.Operator) with { Record = story.Record, Today = story.Today, Plan = story.Plan.Id, From = new(2021, 1, 1) };
        var held = Position.Sum(story.Plan.Grants.Select(g => g.Position()));
        PrintRow Total(string kind) => Workbooks.Find(kind).Build(request).Tables[0].Rows[^1];

        Assert.Equal(
            (held.Granted, held.Released, held.Outstanding),
            (Total("register")[5].Number, Total("movements")[5].Number, Total("movements")[7].Number)
        );
        Assert.Equal(Total("journal")[5].Number, Total("journal")[6].Number);
        Assert.All(story.Company.Approvals.Values, approval =>
            Assert.All(Workbooks.ForApproval(story.Company, approval).Tables, table => Assert.NotEmpty(table.Rows))
        );
    }

    [Fact]
    public void The_first_tranche_and_its_repurchase_show_the_published_figures()
    {
        Assert.Equal("合计||5,485,826|2,304,047|2,117,567|186,480", Lines(Build("approval", Role.Approver, Approval<TrancheFigures>()).Tables[0])[^1]);
        Assert.StartsWith(
            "子公司或部门层面未达标|首次授予|授予价格加利息|34|186,480|5.28|984,614.40|",
            Lines(Build("approval", Role.Approver, Approval<RepurchaseFigures>()).Tables[0])[0]
        );
        Assert.Contains(Build("approval", Role.Approver, Approval<AdjustmentFigures>()).Tables[0].Notes, n =>
            n.En.EndsWith("(7.68 − 0.15) ÷ 1.4 = 5.38", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void The_share_capital_is_never_carried_past_a_bonus_issue()
    {
        var last = Story.Plan.Repurchases[^1].Id;

        Assert.Equal("总股本|||-186,480||", Lines(Build("share-capital", Role.Hr, Approval<RepurchaseFigures>()).Tables[0])[^1]);
        Assert.Equal(
            [
                "股权激励限售股|3,072,062|1.00%|-3,072,062|0|0.00%",
                "其他股份|303,707,938|99.00%|0|303,707,938|100.00%",
                "总股本|306,780,000|100.00%|-3,072,062|303,707,938|100.00%",
            ],
            Lines(Build("share-capital", Role.Hr, last).Tables[0])
        );
    }

    [Fact]
    public void A_years_movements_are_those_of_the_annual_report() =>
        Assert.EndsWith(
            "|7,680,156|0|0|2,117,567|186,480|5,376,109|0|0|5.28",
            Lines(Workbooks.Find("movements").Build(As(Role.Finance) with { To = new(2023, 12, 31) }).Tables[0])[0]
        );

    [Theory]
    [InlineData(Role.Hr, true)]
    [InlineData(Role.Finance, false)]
    [InlineData(Role.Approver, false)]
    public void Personal_ratios_are_for_those_who_see_ratings(Role role, bool shown) =>
        Assert.Equal(
            shown,
            Build("approval", role, Approval<TrancheFigures>()).Tables.SelectMany(t => t.Columns).Any(c => c.Name.Zh.Contains("个人", StringComparison.Ordinal))
        );

    [Theory]
    [InlineData(Role.Operator, true)]
    [InlineData(Role.Auditor, false)]
    public void An_undisclosed_material_event_is_for_operators(Role role, bool shown) =>
        Assert.Equal(
            shown,
            Lines(Build("audit-trail", role).Tables[0])
                .Any(line => line.Contains("重大事件", StringComparison.Ordinal) || line.Contains("收购", StringComparison.Ordinal))
        );

    [Fact]
    public void A_participant_sees_none() =>
        Assert.All(Workbooks.All, kind => Assert.Equal("forbidden", Sheets.Codes(() => Build(kind.Id, Role.Participant, Approval<GrantFigures>()))));

    [Fact]
    public void Parameters_are_checked()
    {
        Assert.Equal("invalid-parameter", Sheets.Codes(() => Workbooks.Find("register").Build(As(Role.Hr) with { Plan = null })));
        Assert.Equal("invalid-parameter", Sheets.Codes(() => Workbooks.Find("movements").Build(As(Role.Hr) with { From = DateOnly.MinValue })));
        Assert.Equal("not-found", Sheets.Codes(() => Build("approval", Role.Hr, "a0")));
    }

    private static string Approval<T>() => Story.Company.Approvals.Values.Where(a => a.Figures is T).MinBy(a => a.Closed.Value.Entry).Id;

    private static WorkbookRequest As(Role role) => new(Story.Record, new("someone@example.com", [role], []), Story.Today, "plan-2022");

    private static Workbook Build(string kind, Role role, string approval = null) => Workbooks.Find(kind).Build(As(role) with { Approval = approval });

    private static List<string> Lines(PrintTable table) =>
        [.. table.Rows.Select(r => string.Join('|', table.Columns.Select((c, i) => c.Print(r[i], Language.Zh))))];
}
