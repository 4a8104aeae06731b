using static EquityWorkflows.Files.PlanSetting;

namespace EquityWorkflows.Files;

/// <summary>管理办法 arts. 44, 60 and 61: the board finds the conditions met, and grants.</summary>
internal sealed class GrantMatter(PlanSetting setting, Approval approval, GrantFigures figures) : Approved(setting, approval)
{
    public override Prose Subject => $"向{Setting.PlanName}激励对象{Part(figures.Part, figures.Round)}{Noun}";

    public override Prose Outcome => $"确定以{figures.On}为授予日，按{Price(figures.Price, Instrument)}向{People}名激励对象授予{Granted}";

    public override IEnumerable<Prose> Highlights =>
        [$"授予日：{figures.On}", $"授予数量：{Granted}{Noun}，授予人数：{People}人", $"{Instrument.PriceName()}：{Price(figures.Price, Instrument)}"];

    public override IEnumerable<Prose> Cautions => [.. base.Cautions, .. PooledInDoubt(figures.Lines.Select(line => line.Person.Id))];

    public override Prose Finding =>
        $"委员会核实了授予日的激励对象名单，认为名单所列人员的主体资格合法、有效，授予条件已经成就，同意以{figures.On}为授予日，向{People}名激励对象授予{Granted}{Noun}。";

    private Instrument Instrument => figures.Instrument;

    private string Noun => Setting.Noun(Instrument);

    private long Shares => figures.Lines.Sum(line => line.Person.Shares);

    private Prose Granted => Count(Shares, Instrument);

    private int People => Company.Heads(figures.Lines, line => line.Person.Id);

    public override void Write(Manuscript paper)
    {
        // The shares are as approved. Who held which post on the day is as it is known now.
        List<GrantLine> lines =
        [
            .. figures.Lines.Select(line =>
                line with
                {
                    Person = ReportParts.Person(Company, line.Person.Id, figures.On) with { Shares = line.Person.Shares },
                }
            ),
        ];
        Conditions(paper);
        paper.Chapter($"本次授予的具体情况");
        paper.Numbered([
            $"授予日：{figures.On}。",
            $"激励工具：{Instrument.Name()}。",
            $"授予数量：{Granted}。",
            $"授予人数：{People}人。",
            $"{Instrument.PriceName()}：{Price(figures.Price, Instrument)}。",
            $"股票来源：{Source(AsDecided.Terms.For(Instrument))}。",
            figures.PayBy is { } day ? $"缴款截止日：{day}。" : Prose.None,
            $"有效期：本激励计划最长不超过{AsDecided.Terms.LifeMonths}个月。本次授予的{Instrument.Release()}安排如下：",
        ]);
        Schedules.Table(paper, AsDecided, figures.Part, Instrument, figures.Lines.Select(line => line.Schedule));
        paper.Chapter($"激励对象名单及授予情况");
        paper.Table(
            AllocationTable.OfGrant(Company, Setting.Naming, figures with { Lines = lines }, Setting.Request.Decimals ?? 2).CountedIn(CountUnit.Of(Instrument)),
            isWhole: true
        );
        paper.Add(Look.Note, $"注：{ReportParts.RoundingNote}");
        AgainstThePlan(paper);
        paper.Chapter($"董事、高级管理人员在授予日前6个月买卖公司股票的情况");
        paper.Say(lines.Any(line => line.Person.IsOfficer()) ? Prose.Blank($"自查结果") : $"本次授予的激励对象不含公司董事、高级管理人员。");
        Expense(paper);
    }

    private void Conditions(Manuscript paper)
    {
        paper.Chapter($"授予条件成就的说明");
        paper.Table(
            ["授予条件", "成就情况"],
            [
                [GridCell.Of(Eligibility.OfTheCompany), GridCell.Of(Eligibility.Confirmed)],
                [GridCell.Of(Eligibility.OfThePeople), GridCell.Of(Eligibility.Confirmed)],
                .. AsDecided.Terms.ConditionsOf(figures.Part) is { } conditions
                    ?
                    [
                        [GridCell.Listing(conditions.Gate.InWords(conditions.Year)), GridCell.Listing(TrancheConditions.FirstOf(figures.Working).Skip(1))],
                    ]
                    : Array.Empty<GridCell[]>(),
            ]
        );
    }

    private void AgainstThePlan(Manuscript paper)
    {
        var terms = AsDecided.Terms;
        var (shares, price) = terms.Grants.FirstOrDefault(grant => grant.Id == figures.Part) is { } first
            ? (first.Shares, first.Price)
            : (terms.Reserve!.Shares, terms.Reserve.Price);
        var isAsPlanned = shares == Shares && (price ?? figures.Price) == figures.Price;
        paper.Chapter($"本次授予与股东会审议通过的计划的差异");
        paper.Say(
            $"本激励计划原定{Part(figures.Part, 1)}{Count(shares, Instrument)}{(price is { } set ? $"，{Instrument.PriceName()}为{Price(set, Instrument)}" : Prose.None)}。"
                + $"{(isAsPlanned ? (Prose)$"本次授予的{(price is null ? "数量" : "数量和价格")}与之一致。" : $"本次按{Price(figures.Price, Instrument)}授予{Granted}，{Prose.Blank($"差异的原因")}。")}"
        );
    }

    private void Expense(Manuscript paper)
    {
        var grant = Approval.Status == ApprovalStatus.Approved ? Plan.Grant(Grant.IdOf(figures.Part, figures.Round)) : null;
        paper.Chapter($"本次授予对公司财务状况和经营成果的影响");
        paper.Say($"公司按照《企业会计准则第11号——股份支付》确定{Noun}在授予日的公允价值，并在各期的等待期内分期确认为费用。");
        if (grant is null || ExpenseForecast.OfGranted(Company, Plan, grant) is not { } forecast)
        {
            paper.Say(Prose.Blank($"估值方法、参数、需摊销的总费用及各年金额。在工作台登记公允价值后重新下载，即可填入"));
            return;
        }

        paper.Say(
            $"{Valued(Plan.Valuations[grant.Id].Inputs)}各期的单位公允价值依次为{Prose.Join("、", forecast.Tranches.Select(Value))}。假设全部条件均能成就，各年摊销如下："
        );
        var years = ForecastTables.ByYear([(Plan.NameOf(grant), grant.Position().Granted, forecast)]).CountedIn(CountUnit.Of(Instrument));
        paper.Table(years with { Rows = [years.Rows[0]] });
        paper.Add(Look.Note, $"注：以上为测算数，实际费用还取决于最终{Instrument.Release()}的数量，以年度审计报告为准。");
    }

    private static Prose Value(ForecastTranche tranche) =>
        $"{Math.Round(tranche.UnitValue, 4, MidpointRounding.AwayFromZero)}元{(tranche.OfOfficers == true ? "（董事、高级管理人员）" : "")}";

    private static Prose Valued(Valuation? inputs)
    {
        static Prose Each(string name, IReadOnlyList<decimal>? values, Func<decimal, string> show) =>
            Prose.If(values is not null, $"，{name}为{string.Join('、', (values ?? []).Select(show))}");
        return inputs is null
            ? (Prose)$"{Prose.Blank($"估值方法及参数")}。"
            : $"估值方法为{inputs.Method.Name()}，授予日股价为{inputs.Close}元{Each("期限（年）", inputs.Years, Show.Number)}{Each("波动率", inputs.Volatility, Show.Percent)}"
                + $"{Each("无风险利率", inputs.Rate, Show.Percent)}{Each("股息率", inputs.DividendYield > 0 ? [inputs.DividendYield] : null, Show.Percent)}。";
    }
}
