using static EquityWorkflows.Files.PlanSetting;

namespace EquityWorkflows.Files;

/// <summary>管理办法 art. 64: what a half-year or annual report says of one plan.</summary>
internal sealed class ReportMatter(PlanSetting setting, DateOnly ends) : Matter(setting)
{
    private readonly DateOnly starts = new(ends.Year, 1, 1);

    public override Prose Subject => $"{NameOf(ends)}：{Setting.PlanName}的实施情况";

    public override Milestone Reached => new(ends, Phase.Deed);

    public override IEnumerable<Prose> Highlights => [];

    public override IEnumerable<Prose> Cautions =>
        [.. AwaitingBoard(ends), .. Setting.Approved.Where(approval => IsIn(approval.Closed?.On)).SelectMany(Disputed)];

    private WorkbookRequest Period => Setting.Request with { From = starts, To = ends };

    public static Text NameOf(DateOnly ends) =>
        ends.Month == 6 ? new($"{ends.Year} 年半年度报告", $"Half-year report, {ends.Year}") : new($"{ends.Year} 年年度报告", $"Annual report, {ends.Year}");

    public override void Write(Manuscript paper)
    {
        var holders = Plan
            .Grants.SelectMany(grant => grant.Holdings)
            .Where(holding => holding.Position(ends).Outstanding > 0)
            .Select(holding => Company.Identity(holding.Person))
            .Distinct()
            .ToList();
        var tables = MovementTables.Of(Period).Select(table => table.CountedIn(Period.Unit)).ToList();
        paper.Chapter($"激励对象的范围");
        paper.Say(
            $"报告期为{starts}至{ends}。期末仍持有本激励计划权益的激励对象共{holders.Count}人，其中董事、高级管理人员{holders.Count(person => Company.HoldsOffice(person, ends))}人。"
        );
        paper.Chapter($"报告期内授出、行使和失效的权益");
        paper.Table(tables[0]);
        paper.Add(Look.Note, $"注：{tables[0].Notes[0]}");
        paper.Chapter($"董事、高级管理人员的情况");
        Officers(paper, tables[1]);
        paper.Chapter($"价格和数量的历次调整");
        Listed<AdjustmentFigures>(paper, $"报告期内董事会未审议调整事项。");
        foreach (var action in Plan.Distributions.Values.Select(figures => figures.Action).Where(action => IsIn(action.ExDate) && !IsAdjustedFor(action)))
        {
            paper.Say($"{action.ExDate}除权除息（{action.Describe()}），截至期末董事会尚未审议相应的调整；上表的数量和价格已按本激励计划的公式计入。");
        }

        paper.Chapter($"获授权益、行使权益的条件是否成就");
        Listed<TrancheFigures>(paper, $"报告期内董事会未审议各期条件是否成就。");
        paper.Chapter($"因激励对象行使权益等引起的股本变动");
        paper.Say(
            $"报告期内，因本激励计划新增股份{Plan.Issues().Where(issue => IsIn(issue.On)).Sum(issue => issue.Shares - issue.FromTreasury)}股，回购注销股份{Cancelled()}股。"
        );
        paper.Chapter($"会计处理及对业绩的影响");
        paper.Say(
            $"公司按照《企业会计准则第11号——股份支付》，以授予日的公允价值在等待期内确认费用，并计入资本公积。{(IsValued && MovementTables.Expense(Period) is { } expense ? $"{expense}" : Prose.Blank($"本期及累计费用。尚有授予未登记公允价值"))}"
        );
        paper.Chapter($"终止实施的情况");
        paper.Say(Prose.Join("", Endings().DefaultIfEmpty<Prose>($"报告期内未发生终止实施的情形。")));
    }

    /// <summary>The books ask no value of a grant that came to nothing, but it was an expense while it stood.</summary>
    private bool IsValued => Plan.Grants.All(grant => grant.On > ends || grant.VoidOn <= ends || Plan.Valuations.ContainsKey(grant.Id));

    private IEnumerable<Prose> Endings()
    {
        foreach (var entry in Setting.Entries.Where(entry => entry.Event is GrantWindowMissed && entry.Number != Plan.End?.Entry && IsIn(entry.On)))
        {
            yield return $"未在期限内完成的首次授予自{entry.On}起终止实施：{Prose.Blank($"原因")}。";
        }

        if (Plan.End is { } end && IsIn(end.On))
        {
            yield return $"本激励计划于{end.On}终止（{end.Reason.Name()}）：{Prose.Blank($"原因")}。";
        }
    }

    private static void Officers(Manuscript paper, PrintTable table)
    {
        if (table.Rows.Count > 1)
        {
            paper.Table(table);
        }
        else
        {
            paper.Say($"报告期内，激励对象中没有公司董事、高级管理人员。");
        }
    }

    private bool IsIn(DateOnly? day) => day >= starts && day <= ends;

    private bool IsAdjustedFor(CorporateAction action) =>
        Setting.Approved.Any(approval => approval.Closed?.On <= ends && (approval.Figures as AdjustmentFigures)?.Action.ExDate == action.ExDate);

    private long Cancelled() =>
        Plan
            .Grants.SelectMany(grant => grant.Holdings)
            .SelectMany(holding => holding.Movements)
            .Where(m => m.Kind == MovementKind.Repurchased && IsIn(m.Stamp.On))
            .Sum(m => m.Shares);

    private void Listed<T>(Manuscript paper, Prose none)
        where T : Figures
    {
        var decided = Setting
            .Approved.Where(approval => approval.Figures is T && IsIn(approval.Closed?.On))
            .Select(approval => Approved.Of(Setting, approval))
            .ToList();
        paper.Numbered(decided.Select(matter => (Prose)$"{matter.Reached.On}，董事会审议了{matter.Subject}事项：{matter.Outcome}。"));
        paper.Say(Prose.If(decided.Count == 0, none));
    }
}
