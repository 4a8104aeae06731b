using static EquityWorkflows.Files.PlanSetting;

namespace EquityWorkflows.Files;

/// <summary>Type 2 stock that lapsed, or options that are to be cancelled, on one day.</summary>
internal sealed class LapseMatter(PlanSetting setting, IReadOnlyList<Loss> losses) : Resolved(setting)
{
    public override Prose Subject => IsOption ? (Prose)$"注销{Setting.PlanName}部分股票期权" : $"作废{Setting.PlanName}部分已授予尚未归属的{Noun}";

    /// <summary>Known only where one resolution brought all of it about.</summary>
    public override Meeting Meeting => losses.Select(loss => loss.Stamp.Entry).Distinct().Select(MeetingOf).Distinct().ToList() is [var only] ? only : new();

    public override Milestone Reached => new(Day, Phase.Resolution);

    public override IEnumerable<Prose> Highlights => [$"本次{Instrument.Forfeiture()}{Lost}{Noun}，涉及激励对象{People}人"];

    public override IEnumerable<Prose> Cautions =>
        [
            .. AwaitingBoard(Day),
            .. Setting
                .Approved.Where(approval => approval.Figures is TrancheFigures figures && Plan.Grant(figures.Grant).Instrument == Instrument)
                .SelectMany(Disputed),
            .. Rescaled,
        ];

    public override Prose Finding =>
        $"委员会核实了所涉的人员和数量，认为本次{Instrument.Forfeiture()}符合{Measures}和本激励计划的规定，同意{Instrument.Forfeiture()}上述{Lost}{Noun}。";

    public Prose Lost => Count(losses.Sum(loss => loss.Shares), Instrument);

    public int People => Company.Heads(losses, loss => loss.Person);

    private DateOnly Day => losses[0].Stamp.On;

    private Instrument Instrument => losses[0].Grant.Instrument;

    private bool IsOption => Instrument == Instrument.Option;

    private string Noun => Setting.Noun(Instrument);

    private IEnumerable<Prose> Rescaled =>
        [
            Prose.If(Company.ChangesQuantityOn(Day), $"{Day}也是除权日：因期满失效的按除权前的数量列示，其余按除权后的数量列示，请核对合计数"),
            Prose.If(
                Meeting.On is null && Company.Actions.Values.Any(known => known.Action.ChangesQuantity() && known.Action.ExDate > Day),
                $"数量按{Day}的口径列示，未按此后的除权调整"
            ),
        ];

    public override void Write(Manuscript paper)
    {
        Particulars(paper);
        paper.Chapter($"对公司的影响");
        paper.Say($"本次{Instrument.Forfeiture()}不涉及公司股本的变动。{Prose.Unverified($"本次事项不会对公司的财务状况和经营成果产生重大影响")}。");
    }

    public void Particulars(Manuscript paper)
    {
        var rows = losses
            .GroupBy(loss => (loss.Cause, loss.Grant.Id))
            .OrderBy(same => same.Key.Cause)
            .Select(same =>
                PrintRow.Of(
                    Loss.Reason(same.Key.Cause),
                    Plan.NameOf(same.First().Grant),
                    Company.Heads(same, loss => loss.Person),
                    same.Sum(loss => loss.Shares)
                )
            );
        PrintColumn[] columns =
        [
            new("原因", "Cause"),
            ReportParts.Grant,
            new("人数", "People", ColumnKind.Count),
            ReportParts.Shares($"{Instrument.Forfeiture().Zh}数量", "Shares"),
        ];
        var left = Plan.Grants.Where(grant => grant.Instrument == Instrument).Sum(grant => grant.Position(Day).Outstanding);
        paper.Chapter($"本次{Instrument.Forfeiture()}的原因和数量");
        paper.Say($"{Day}，{People}名激励对象的{Lost}{Noun}因下列原因不得{Instrument.Release()}，按照本激励计划的规定应予{Instrument.Forfeiture()}：");
        paper.Table(ReportParts.Totalled(Instrument.Forfeiture(), Instrument.Forfeiture(), columns, rows).CountedIn(CountUnit.Of(Instrument)));
        paper.Say($"截至该日日终，本激励计划已授予尚未{Instrument.Release()}的{Noun}剩余{Count(left, Instrument)}。");
    }

    private Meeting MeetingOf(long entry) =>
        Setting.Entries.FirstOrDefault(own => own.Number == entry)?.Event switch
        {
            ApprovalGranted granted when Company.Approval(granted.Approval) is { Figures: TrancheFigures } approval => Meeting.Of(approval),
            TranchesCancelled cancelled => new(cancelled.On, cancelled.Resolution.Reference),
            _ => new(),
        };
}

/// <summary>The registrar has cancelled those options.</summary>
internal sealed class OptionsCancelledMatter(LapseMatter lapse) : Matter(lapse.Setting)
{
    public override Prose Subject => $"{Setting.PlanName}部分股票期权注销完成";

    public override Milestone Reached => lapse.Reached;

    public override IEnumerable<Prose> Highlights => [.. lapse.Highlights, $"注销完成日：{Prose.Blank($"注销完成日")}"];

    public override IEnumerable<Prose> Cautions => lapse.Cautions;

    public override Prose Opening => lapse.Opening;

    public override void Write(Manuscript paper)
    {
        lapse.Particulars(paper);
        paper.Chapter($"注销的办理情况");
        paper.Say($"经{Setting.Registrar}审核确认，上述{lapse.Lost}股票期权已于{Prose.Blank($"注销完成日")}注销完毕。本次注销不涉及公司股本的变动。");
    }
}
