using static EquityWorkflows.Files.PlanSetting;

namespace EquityWorkflows.Files;

/// <summary>管理办法 art. 15: what is left of the reserve lapses by itself.</summary>
internal sealed class ReserveLapseMatter(PlanSetting setting) : Matter(setting)
{
    private readonly DateOnly lastDay = Reserve.LastDay(setting.Plan.ApprovedOn!.Value);

    public override Prose Subject => $"{Setting.PlanName}预留权益失效";

    public override Milestone Reached => new(lastDay, Phase.Deed);

    public override IEnumerable<Prose> Highlights => [$"失效的预留权益：{Lapsed(Setting)}", $"失效日：{lastDay.AddDays(1)}"];

    public override IEnumerable<Prose> Cautions => AwaitingBoard(lastDay);

    public static Prose Lapsed(PlanSetting setting) => $"{CountUnit.Of(setting.Plan.Terms, ReserveTerms.Id).Count(setting.Plan.Pool(ReserveTerms.Id).Lapsed)}";

    public override void Write(Manuscript paper)
    {
        var rounds = Plan
            .Grants.Where(grant => grant.Part == ReserveTerms.Id)
            .Select(grant => (Prose)$"{grant.On}授予{Count(grant.Position().Granted, grant.Instrument)}")
            .ToList();
        paper.Chapter($"预留权益失效的情况");
        paper.Say($"依照{Measures}第十五条，公司应当在股东会审议通过本激励计划后12个月内明确预留权益的授予对象，逾期未明确的，预留权益失效。");
        paper.Say(
            $"本激励计划于{Plan.ApprovedOn!.Value}经股东会审议通过，原定预留{CountUnit.Of(Plan.Terms, ReserveTerms.Id).Count(Plan.Terms.Reserve!.Shares)}，"
                + $"{(rounds.Count == 0 ? (Prose)$"此后未作授予" : $"此后于{Prose.Join("，", rounds)}")}。截至{lastDay}，尚有{Lapsed(Setting)}未明确授予对象，已经失效。"
        );
        paper.Add(
            Look.Note,
            Prose.If(
                Plan.Distributions.Values.Any(own => own.Pools.Any(pool => pool.Part == ReserveTerms.Id && pool.SharesBefore != pool.SharesAfter)),
                $"注：各项数量按当日的口径列示，其间曾因送转股等事项调整。"
            )
        );
        paper.Chapter($"对公司的影响");
        paper.Say($"预留权益失效不涉及公司股本的变动，也不影响已授予的权益。");
    }
}
