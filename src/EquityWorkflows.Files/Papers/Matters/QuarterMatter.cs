using static EquityWorkflows.Files.PlanSetting;

namespace EquityWorkflows.Files;

/// <summary>The options that were exercised through a broker in one quarter.</summary>
internal sealed class QuarterMatter(PlanSetting setting, Batch batch) : Matter(setting)
{
    public override Prose Subject => $"{Setting.PlanName}{batch.Quarter}自主行权结果暨股份变动";

    public override Milestone Reached => new(batch.On, Phase.Resolution);

    public override IEnumerable<Prose> Highlights =>
        [$"{batch.Quarter}，{batch.People(Company)}名激励对象共行权{batch.Shares}份", $"行权所得的股票于行权日后的第二个交易日上市交易"];

    public override IEnumerable<Prose> Cautions =>
        [
            Setting.Today <= batch.On ? (Prose)$"本季度尚未结束" : $"请确认券商本季度的明细已全部导入；季末两个交易日内行权的，请核对其登记是否跨季",
            Prose.If(
                Company.Actions.Values.Any(known => known.Action.ChangesQuantity() && known.Action.ExDate >= First && known.Action.ExDate <= batch.On),
                $"本季度内有除权，合计数为各次行权当日的份数之和"
            ),
            .. AwaitingBoard(batch.On),
            .. PooledInDoubt(batch.Releases.SelectMany(release => release.Lines).Select(line => line.Person)),
        ];

    private DateOnly First => MonthEnds.Of(batch.On, -3).AddDays(1);

    public override void Write(Manuscript paper)
    {
        var issues = Plan.Issues().Where(issue => batch.Releases.Any(release => release.Entry == issue.Release?.Entry)).ToList();
        paper.Chapter($"本季度行权的情况");
        paper.Say(
            $"{First}至{batch.On}，{batch.People(Company)}名激励对象共行权{batch.Shares}份，缴纳行权款{batch.Paid}元。股票来源为{(issues.Count > 0 ? Source(issues) : Source(Plan.Terms.For(Instrument.Option)))}。"
        );
        foreach (var tranche in batch.Releases.GroupBy(release => (release.Grant, release.Tranche)))
        {
            Tranche(paper, Plan.Grant(tranche.Key.Grant), tranche.Key.Tranche, [.. tranche]);
        }

        paper.Chapter($"上市流通安排");
        paper.Numbered([$"行权所得的股票于行权日后的第二个交易日上市交易。", ReleaseMatter.OfficersLimits]);
        var fresh = issues.Sum(issue => issue.Shares - issue.FromTreasury);
        Capital(paper, CapitalTable.On(Company, Plan, First, 0, fresh, isOfThatDay: false), fresh);
        paper.Say(Prose.Blank($"上表以上季末的股本为基数，只计入本激励计划的自主行权；本季度另有变动的，请合并列示"));
        paper.Chapter($"资金使用及对财务报告的影响");
        paper.Say($"{Prose.Unverified($"所筹资金全部用于补充流动资金，对公司的财务状况和经营成果不构成重大影响")}。");
    }

    /// <summary>Exercises are told as they were made. What is set against the grant or the remainder is first restated past each ex-date.</summary>
    private void Tranche(Manuscript paper, Grant grant, string tranche, List<Released> quarter)
    {
        var (scale, then) = (ShareScale.Of(Company, Plan, grant), grant.Position(batch.On, tranche));
        ILookup<string, long> Restated(IEnumerable<Released> releases) =>
            releases
                .SelectMany(release => release.Lines, (release, line) => (line.Person, Shares: scale.On(batch.On, new(line.Shares, release.On))))
                .ToLookup(own => own.Person, own => own.Shares);
        var lines = quarter
            .SelectMany(release => release.Lines)
            .GroupBy(line => line.Person, (person, own) => new PersonShares(person, own.Sum(line => line.Shares)))
            .ToList();
        var restated = Restated(quarter);
        var soFar = Restated(Plan.Releases.Where(release => (release.Grant, release.Tranche) == (grant.Id, tranche) && release.On <= batch.On))
            .Sum(own => own.Sum());
        paper.Section(Setting.Of(grant, tranche));
        paper.Table(ReleaseTable.Of(Setting, grant, lines, batch.On, Text.Plain("本季度行权数量"), person => restated[person].Sum()));
        paper.Add(
            Look.Note,
            Prose.If(
                lines.Exists(line => line.Shares != restated[line.Person].Sum()),
                $"注：已获授数量为除权后的数量；计算比例时，除权前的行权数量已相应折算。"
            )
        );
        paper.Say($"截至季末，本期累计行权{then.Released}份{Prose.If(soFar != then.Released, $"（按除权后的数量折合{soFar}份）")}，尚可行权{then.Cleared}份。");
    }
}
