using static EquityWorkflows.Files.PlanSetting;

namespace EquityWorkflows.Files;

/// <summary>Within a day, what lapses comes first, then what a meeting decides, then what is done on it.</summary>
internal enum Phase
{
    Lapse,
    Resolution,
    Deed,
}

internal readonly record struct Milestone(DateOnly On, Phase Phase)
{
    public bool IsBy(Milestone other) => (On, Phase).CompareTo((other.On, other.Phase)) <= 0;
}

/// <summary>已履行的决策程序: all that was decided and done under a plan, by its day.</summary>
internal static class DecisionHistory
{
    public static IEnumerable<(Milestone When, Prose Words)> Of(PlanSetting setting) =>
        BeforeTheGrant(setting).Concat(Recorded(setting)).Concat(Deeds(setting)).OrderBy(told => (told.When.On, told.When.Phase));

    /// <summary>In the order of their entries, which is that of one day's resolutions.</summary>
    private static IEnumerable<(Milestone When, Prose Words)> Recorded(PlanSetting setting)
    {
        var approved =
            from approval in setting.Approved
            let matter = Approved.Of(setting, approval)
            select (Entry: approval.Closed!.Value.Entry, Told: Board(matter.Meeting, $"审议通过了《关于{matter.Subject}的议案》，{matter.Outcome}"));
        var others = setting.Entries.SelectMany(entry => Of(setting, entry), (entry, told) => (Entry: entry.Number, Told: told));
        return approved.Concat(others).OrderBy(own => own.Entry).Select(own => own.Told);
    }

    private static (Milestone When, Prose Words) Line(DateOnly day, Phase phase, Prose what) => (new(day, phase), $"{day}，{what}。");

    private static (Milestone When, Prose Words) Board(Meeting meeting, Prose what) =>
        Line(meeting.On!.Value, Phase.Resolution, $"公司召开{meeting.Name()}，{what}");

    private static (Milestone When, Prose Words) Shareholders(Meeting meeting, Prose what) =>
        Line(meeting.On!.Value, Phase.Resolution, $"公司召开{meeting.Name("××××年第×次临时股东会")}，{what}");

    private static Meeting Of(Resolution resolution) => new(resolution.On, resolution.Reference);

    private static IEnumerable<(Milestone When, Prose Words)> BeforeTheGrant(PlanSetting setting)
    {
        Prose adopted = $"审议通过了本激励计划的草案及相关议案";
        yield return setting.Plan.Draft is { } draft
            ? Board(new(draft.BoardOn), adopted)
            : (default, $"{Prose.Blank($"日期")}，公司召开{new Meeting().Name()}，{adopted}。{Prose.Blank($"名单公示、核查及内幕信息知情人自查的情况")}");
        foreach (var (step, day) in (setting.Plan.Draft?.Done ?? []).OrderBy(done => done.Key))
        {
            yield return Line(day, Phase.Resolution, $"{Done(step)}");
        }

        if (setting.Plan.ApprovedOn is { } approved)
        {
            yield return Shareholders(new(approved), $"批准了本激励计划，并授权董事会办理相关事宜");
        }
    }

    private static string Done(DraftStep step) =>
        step switch
        {
            DraftStep.Announced => "公司披露了本激励计划的草案",
            DraftStep.ListPosted => "公司开始在内部公示激励对象的姓名和职务",
            DraftStep.ReviewDisclosed => "公司披露了对激励对象名单的核查意见及公示情况说明",
            _ => "公司完成了对内幕信息知情人买卖公司股票情况的自查",
        };

    private static (Milestone When, Prose Words)[] Of(PlanSetting setting, Entry entry) =>
        entry.Event switch
        {
            PlanAmended { Resolution: { } vote } => [Shareholders(Of(vote), $"审议通过了对本激励计划的修订")],
            PeersChanged { Change: var change } =>
            [
                Board(Of(change.Resolution), $"调整了{change.Year}年度{(change.OnlyThatYear ? "" : "及以后年度")}的对标企业"),
            ],
            TranchesCancelled cancelled when setting.Plan.Grant(cancelled.Grant) is var grant =>
            [
                Board(Of(cancelled.Resolution), $"决议取消{Prose.Join("、", cancelled.Tranches.Select(tranche => setting.Of(grant, tranche)))}"),
            ],
            IncidentDecided decided => [Board(Of(decided.Resolution), $"因公司情况发生变化，决议{(decided.EndsPlan ? "终止" : "继续")}实施本激励计划")],
            PlanTerminated ended when setting.Plan.ApprovedOn is null => [Board(Of(ended.Resolution), $"决议终止本激励计划")],
            PlanTerminated ended => [Shareholders(Of(ended.Resolution), $"决议终止实施本激励计划")],
            GrantWindowMissed missed => [Line(missed.On.AddDays(-1), Phase.Deed, $"授予期限届满，未完成的授予不再实施")],
            ReserveLapsed lapsed => [Line(lapsed.On, Phase.Lapse, $"未授予的{ReserveLapseMatter.Lapsed(setting)}预留权益失效")],
            RepurchaseStepRecorded step => Of(setting, step, entry),
            _ => [],
        };

    private static (Milestone When, Prose Words)[] Of(PlanSetting setting, RepurchaseStepRecorded step, Entry entry)
    {
        var repurchase = setting.Plan.Repurchase(step.Repurchase);
        Prose which = $"{repurchase.On}董事会决议的回购注销";
        return step.Step switch
        {
            RepurchaseStep.ShareholdersApproved => [Shareholders(new(entry.On), $"批准了{which}")],
            RepurchaseStep.Announced => [Line(entry.On, Phase.Deed, $"公司就{which}发布了通知债权人的公告")],
            RepurchaseStep.Cancelled =>
            [
                Line(entry.On, Phase.Deed, $"{which}办理完毕，注销{CompletionMatter.Shares(setting, repurchase).Sum(own => own.Shares)}股"),
            ],
            _ => [],
        };
    }

    /// <summary>Losses that a resolution brought about are told with it.</summary>
    private static IEnumerable<(Milestone When, Prose Words)> Deeds(PlanSetting setting) =>
        [
            .. from grant in setting.Plan.Grants
            where grant.RegisteredOn is not null
            let held = RegistrationMatter.Registered(grant)
            select Line(
                grant.RegisteredOn!.Value,
                Phase.Deed,
                $"{setting.Of(grant)}完成登记，{setting.Company.Heads(held, own => own.Person)}名激励对象共登记{Count(held.Sum(own => own.Shares), grant.Instrument)}"
            ),
            .. Batch.In(setting).Where(batch => batch.On <= setting.Today).Select(batch => (new Milestone(batch.On, Phase.Deed), batch.Told(setting))),
            .. from loss in setting.Losses
            where loss is { To: Bucket.Cancelled, Cause: Cause.Departure or Cause.Waiver or Cause.WindowClosed }
            group loss by (loss.Stamp.On, loss.Grant.Instrument, loss.Cause) into same
            let lost = Count(same.Sum(own => own.Shares), same.Key.Instrument)
            select Line(
                same.Key.On,
                Phase.Lapse,
                $"因{Loss.Reason(same.Key.Cause)}，{lost}{setting.Noun(same.Key.Instrument)}不得{same.Key.Instrument.Release()}"
            ),
        ];
}
