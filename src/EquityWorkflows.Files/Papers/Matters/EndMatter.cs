using static EquityWorkflows.Files.PlanSetting;

namespace EquityWorkflows.Files;

/// <summary>管理办法 arts. 42, 49 and 63: a plan is terminated, ends through an incident, or misses its days to grant.</summary>
/// <param name="end">Null where only some first grants were missed, and the rest of the plan goes on.</param>
internal sealed class EndMatter(PlanSetting setting, Stamp ended, PlanEnd? end) : Resolved(setting)
{
    private readonly List<Loss> losses = [.. setting.Losses.Where(loss => loss.Stamp.Entry == ended.Entry && loss.Cause == Cause.PlanEnded)];

    public override Prose Subject =>
        end is null
            ? (Prose)$"{Setting.PlanName}部分权益未在期限内完成授予"
            : $"终止实施{Setting.PlanName}{Prose.If(Fates.Count > 0, $"暨{Prose.Join("、", Fates)}")}";

    /// <summary>After the vote it is the shareholders who terminate, and the day of the board's motion is not on record.</summary>
    public override Meeting Meeting => Resolution is { } resolution && !IsByTheShareholders ? new(resolution.On, resolution.Reference) : new();

    public override Milestone Reached => new(ended.On, Phase.Resolution);

    public override Prose Authority => IsByTheShareholders ? $"本事项须经股东会审议。" : Prose.None;

    public override Prose Opening => Resolution is null ? Prose.None : base.Opening;

    public override bool CitesCounsel => Resolution is not null || end?.Reason == EndReason.Incident;

    public override IEnumerable<Prose> Highlights =>
        [
            $"{(end is null ? "未完成的授予" : "本激励计划")}自{ended.On}起终止实施",
            .. losses
                .GroupBy(loss => (loss.Grant.Instrument, loss.To))
                .Select(same => (Prose)$"{Count(same.Sum(loss => loss.Shares), same.Key.Instrument)}{Setting.Noun(same.Key.Instrument)}{Fate(same.First())}"),
            .. ForfeitedEarlier(),
        ];

    public override IEnumerable<Prose> Cautions => AwaitingBoard(ended.On);

    public override Prose Finding => $"委员会认为，终止实施本激励计划及对已授予权益的处理符合{Measures}和本激励计划的规定，同意终止实施。";

    public override bool HasOpinion => Resolution is not null;

    private Resolution? Resolution =>
        Setting.Entries.FirstOrDefault(entry => entry.Number == ended.Entry)?.Event switch
        {
            PlanTerminated terminated => terminated.Resolution,
            IncidentDecided decided => decided.Resolution,
            _ => null,
        };

    private bool IsByTheShareholders => end?.Reason == EndReason.Terminated && Plan.ApprovedOn is not null;

    private List<Prose> Fates =>
        [
            .. losses
                .Where(loss => loss.To != Bucket.Waived)
                .Select(loss => loss.Grant.Instrument)
                .Distinct()
                .Order()
                .Select(own => (Prose)$"{own.Forfeiture()}{Setting.Noun(own)}"),
        ];

    public static bool IsResolved(PlanEnd end) => end.Reason == EndReason.Terminated || end.IsResolved;

    public override void Write(Manuscript paper)
    {
        paper.Chapter($"{(end is null ? "未能完成" : "终止")}的原因");
        paper.Say(Why());
        paper.Chapter($"已授予权益的处理");
        if (losses.Count == 0)
        {
            paper.Say($"终止时没有需要处理的已授予权益。");
        }
        else
        {
            var rows = losses
                .GroupBy(loss => (loss.Grant.Id, loss.To))
                .Select(same => Row(same.First(), Company.Heads(same, loss => loss.Person), same.Sum(loss => loss.Shares)));
            paper.Table(["授予", "激励工具", "人数", "数量", "处理"], rows);
        }

        paper.Say(Prose.Join("", ForfeitedEarlier().Select(words => (Prose)$"{words}。")));
        paper.Say(
            $"{(end is null ? "未在期限内完成的首次授予不再实施，本激励计划的其余部分继续实施" : "尚未授予的部分不再授予")}。{Prose.If(losses.Exists(loss => loss.To == Bucket.Repurchasing), $"回购的价格、金额和股本变动，见关于回购注销的公告。")}"
        );
        paper.Chapter($"对公司的影响及后续安排");
        paper.Say($"{Prose.Blank($"股份支付费用的处理及其对业绩的影响")}。");
        paper.Say(Prose.If(end?.BarEnds is not null, $"公司承诺，自{(IsByTheShareholders ? "股东会决议公告" : "本公告")}之日起3个月内不再审议股权激励计划。"));
    }

    /// <summary>Stock that awaited repurchase already, which the repurchase that follows will take too.</summary>
    private IEnumerable<Prose> ForfeitedEarlier()
    {
        var now = losses.Where(loss => loss.To == Bucket.Repurchasing).Sum(loss => loss.Shares);
        var all = Plan.Grants.Sum(grant => grant.Position(ended.On).Repurchasing);
        return all > now ? [$"另有因其他原因不得解除限售、尚未注销的{all - now}股{Setting.Noun(Instrument.Type1)}，待回购注销的合计{all}股"] : [];
    }

    private static Prose Fate(Loss loss) => loss.To == Bucket.Waived ? (Prose)$"不再办理登记" : $"予以{loss.Grant.Instrument.Forfeiture()}";

    private static GridCell[] Row(Loss loss, int people, long shares) =>
        [
            GridCell.Of(Part(loss.Grant.Part, loss.Grant.Round)),
            GridCell.Of($"{loss.Grant.Instrument.Name()}"),
            GridCell.Of($"{people}") with
            {
                IsFigure = true,
            },
            GridCell.Of(Count(shares, loss.Grant.Instrument)) with
            {
                IsFigure = true,
            },
            GridCell.Of(Fate(loss)),
        ];

    private Prose Why() =>
        end switch
        {
            { Reason: EndReason.Terminated } => $"{Prose.Blank($"终止的原因")}。",
            { Incident: { } kind } => $"公司发生了本激励计划规定的情形（{kind.Name()}）：{Prose.Blank($"具体情况")}。",
            _ =>
                $"依照{Measures}第四十二条和本激励计划的规定，公司应当在{Plan.Terms.GrantWindow.Days}日内授出权益并完成公告、登记，该期限已于{ended.On.AddDays(-1)}届满。"
                    + $"未能完成的原因：{Prose.Blank($"原因")}。",
        };
}
