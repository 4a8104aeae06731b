using static EquityWorkflows.Files.PlanSetting;

namespace EquityWorkflows.Files;

/// <summary>管理办法 arts. 45 and 61: the board finds a tranche's conditions met, or missed.</summary>
internal sealed class TrancheMatter(PlanSetting setting, Approval approval, TrancheFigures figures) : Approved(setting, approval)
{
    private readonly Grant grant = setting.Plan.Grant(figures.Grant);

    public override Prose Subject => $"{Setting.PlanName}{Setting.Of(grant, figures.Tranche)}{Verdict}";

    public override Prose Outcome => Prose.Join("，", Highlights);

    public override IEnumerable<Prose> Highlights =>
        new[]
        {
            Prose.If(Free > 0, $"{Gaining}名激励对象可{Verb}{Count(Free, Instrument)}"),
            Prose.If(Kept > 0, $"董事、高级管理人员的{Count(Kept, Instrument)}留至任期考核合格后办理"),
            Prose.If(Lost > 0, $"不得{Verb}的{Count(Lost, Instrument)}予以{Instrument.Forfeiture()}"),
        }.Where(line => line.Phrases.Count > 0);

    public override IEnumerable<Prose> Cautions =>
        [.. base.Cautions, .. AwaitingBoard(Day), .. IsMet ? PooledInDoubt(figures.Lines.Select(line => line.Person)) : []];

    public override Prose Finding =>
        IsMet
            ? (Prose)$"委员会核查了本期的考核结果和激励对象名单，认为{Verb}条件已经成就，激励对象的主体资格合法、有效，同意公司按上述数量办理{Verb}。"
            : $"委员会核查了本期的考核结果，认为{Verb}条件未能成就，同意将相应的{Count(Lost, Instrument)}{Noun}予以{Instrument.Forfeiture()}。";

    private Instrument Instrument => grant.Instrument;

    private string Noun => Setting.Noun(Instrument);

    private Text Verb => Instrument.Release();

    private long Free => figures.Lines.Sum(figures.FreeOf);

    private long Kept => figures.Lines.Sum(figures.KeptOf);

    private long Lost => figures.Lines.Sum(line => line.Planned - line.Released);

    private int Gaining => Company.Heads(figures.Lines.Where(line => figures.FreeOf(line) > 0), line => line.Person);

    private bool IsMet => Free + Kept > 0;

    private Prose Verdict =>
        (IsMet, Instrument, Setting.Exchange) switch
        {
            (false, _, _) => $"{Verb}条件未成就",
            (_, not Instrument.Type1, Exchange.Shanghai) => $"符合{Verb}条件",
            _ => $"{Verb}条件成就",
        };

    public override void Write(Manuscript paper)
    {
        paper.Chapter($"本期{Verb}条件{(IsMet ? "成就" : "未成就")}的说明");
        paper.Say(Window());
        new TrancheConditions(Company, AsDecided, grant, Approval, figures).Write(paper);
        if (IsMet)
        {
            Particulars(paper);
        }

        if (Lost > 0)
        {
            Shortfall(paper);
        }

        paper.Chapter($"对公司的影响");
        paper.Say(
            $"公司按照《企业会计准则第11号——股份支付》，依本期的结果修正可{Verb}的数量并确认相应的费用。{Prose.Unverified($"本次事项不会对公司的财务状况和经营成果产生重大影响")}。"
        );
    }

    private Prose Window()
    {
        var tranche = grant.Tranche(figures.Tranche);
        var (schedule, terms) = (AsDecided.SchedulesOf(grant.Part)[tranche.Schedule], AsDecided.TermsOf(grant, tranche));
        var window = AsDecided.Window(grant, tranche, Company.Calendar);
        Prose provisional = Prose.If(window?.Provisional == true, Prose.Blank($"相关年度的休市安排尚未登记，请核对日期"));
        return $"{Setting.Of(grant)}的授予日为{grant.On}{(grant.RegisteredOn is { } day ? $"，登记完成日为{day}" : Prose.None)}。"
            + $"本期{WindowWords.Of(AsDecided.Terms, [Instrument], schedule, terms)}。可办理{Verb}的期间为{(window?.Opens).Or("起始日")}至{(window?.Closes).Or("截止日")}{provisional}。"
            + $"本期占获授数量的{Show.Percent(terms.Share)}，考核年度为{figures.Year}年。各项条件的情况如下：";
    }

    private void Particulars(Manuscript paper)
    {
        var terms = AsDecided.Terms.For(Instrument);
        var lines = figures.Lines.Select(line => new PersonShares(line.Person, figures.FreeOf(line))).ToList();
        var isPaidFor = Instrument != Instrument.Type1;
        paper.Chapter($"本期可{Verb}的具体情况");
        paper.Numbered([
            $"可{Verb}人数：{Gaining}人。",
            $"可{Verb}数量：{Count(Free, Instrument)}。",
            Prose.If(Kept > 0, $"另有董事、高级管理人员的{Count(Kept, Instrument)}，留至其任期考核合格后办理。"),
            Prose.If(
                isPaidFor,
                $"{Instrument.PriceName()}：{Price(Plan.PriceOn(grant, Day), Instrument)}{(Plan.PriceOn(grant, Day) == grant.GrantPrice ? "" : "（调整后）")}。"
            ),
            Prose.If(isPaidFor, $"股票来源：{Source(terms)}。"),
            Prose.If(
                Instrument == Instrument.Option,
                Plan.IsSelfExercisedOn(Day) ? (Prose)$"行权方式：自主行权，承办券商为{Prose.Blank($"券商名称")}。" : $"行权方式：批量行权。"
            ),
            $"激励对象名单及可{Verb}情况如下：",
        ]);
        paper.Table(ReleaseTable.Of(Setting, grant, lines, Day, Text.Plain($"本期可{Verb.Zh}数量")));
        paper.Add(Look.Note, $"注：上表只列本期可{Verb}的激励对象；已获授数量已按历次送转股等事项调整。");
        if (isPaidFor && lines.Exists(line => line.Shares > 0 && Company.HoldsOffice(line.Person, Day)))
        {
            paper.Say($"参与本期{Verb}的董事、高级管理人员在此前6个月内买卖公司股票的情况：{Prose.Blank($"自查结果")}。");
        }
    }

    private void Shortfall(Manuscript paper)
    {
        Prose By(Cause cause, Func<TrancheLine, long> shares) =>
            Prose.If(
                figures.Lines.Sum(shares) > 0,
                $"因{Loss.Reason(cause)}，{Company.Heads(figures.Lines.Where(line => shares(line) > 0), line => line.Person)}名激励对象的{Count(figures.Lines.Sum(shares), Instrument)}不得{Verb}。"
            );
        paper.Chapter($"不得{Verb}部分的处理");
        paper.Numbered([By(Cause.CompanyGate, line => line.ByCompany), By(Cause.UnitGate, line => line.ByUnit), By(Cause.PersonGate, line => line.ByPerson)]);
        paper.Say($"上述{Count(Lost, Instrument)}{Noun}不得递延至以后各期，由公司{Instrument.Forfeiture()}。");
    }
}
