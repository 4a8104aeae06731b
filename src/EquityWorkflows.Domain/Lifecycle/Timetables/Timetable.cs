namespace EquityWorkflows.Domain;

public enum Leg
{
    [Named("发出董事会通知", "Call the board")]
    Notice,

    [Named("董事会审议", "The board meets")]
    Board,

    [Named("激励对象申请行权", "Holders ask to exercise")]
    Exercise,

    [Named("激励对象缴款", "Holders pay")]
    Payment,

    [Named("完成验资", "Capital is verified")]
    CapitalCheck,

    [Named("向交易所提交申请", "Apply to the exchange")]
    Exchange,

    [Named("向登记结算机构提交申请", "Apply to the registrar")]
    Registrar,

    [Named("披露上市流通公告", "Give notice of the unlock")]
    UnlockNotice,

    [Named("完成登记", "The registrar has done it")]
    Registration,

    [Named("公告", "Announce")]
    Announcement,
}

/// <param name="By">The last day that leaves time for the steps after it.</param>
/// <param name="SetFor">The day that the company has chosen, if it has.</param>
public sealed record TimetableStep(Leg Leg, DateOnly By, bool Done, DateOnly? SetFor)
{
    /// <summary>The product is never told of a notice or an application. Each counts as done once a later step is.</summary>
    internal bool IsRecorded => Leg is not (Leg.Notice or Leg.Exchange or Leg.Registrar);
}

/// <summary>The steps that save some shares from lapsing, worked back from the last day on which the final one can be taken.</summary>
/// <param name="LegalDay">The last day in law or in the plan, which may be a holiday or in a blackout.</param>
/// <param name="StartBy">When the next step must be begun.</param>
public sealed record Timetable(string Key, Text Name, DateOnly LegalDay, IReadOnlyList<TimetableStep> Steps, DateOnly StartBy)
{
    /// <summary>What lapses if it is missed.</summary>
    public long Shares { get; init; }

    public CountUnit Unit { get; init; } = CountUnit.Shares;

    /// <summary>Null for a tranche.</summary>
    public string? Part { get; init; }

    /// <summary>Null until the grant is made.</summary>
    public string? Grant { get; init; }

    public string? Tranche { get; init; }

    /// <summary>Says which reports' dates are unknown and could bring these days forward.</summary>
    public Text? Doubt { get; init; }

    public DateOnly LastUsableDay => Steps[^1].By;

    /// <summary>Whose shares these are, where the tranche has two timetables.</summary>
    internal IReadOnlySet<string>? People { get; init; }

    /// <summary>Less time was left than the steps take, so what there is has been shared among them.</summary>
    internal bool IsSqueezed { get; init; }

    /// <summary>The first step that is still to be recorded.</summary>
    internal TimetableStep Next => Steps.FirstOrDefault(step => !step.Done && step.IsRecorded) ?? Steps[^1];

    /// <summary>Null once the board has met.</summary>
    internal DateOnly? MeetingBy => Steps.FirstOrDefault(step => step is { Leg: Leg.Board, Done: false })?.By;

    /// <summary>When holders must be free to ask to exercise, or else the exchange be asked.</summary>
    internal DateOnly ReleaseBegunBy => Steps.Any(step => step is { Leg: Leg.Exercise, Done: false }) ? StartBy : By(Leg.Exchange);

    /// <summary>Why the steps no longer fit; null while they do.</summary>
    public Text? Misfit(DateOnly today) =>
        Steps.FirstOrDefault(step => !step.Done && step.SetFor > step.By) switch
        {
            _ when today > LastUsableDay => TimetableWords.NoDayLeft(LastUsableDay),
            { SetFor: { } day } late => TimetableWords.SetTooLate(late.Leg, day, late.By),
            _ when today > Next.By => TimetableWords.Behind(Next.Leg, Next.By),
            _ => IsSqueezed ? TimetableWords.Squeezed : null,
        };

    /// <summary>A step that this timetable does without can be taken until the end.</summary>
    public DateOnly By(Leg leg) => Steps.FirstOrDefault(step => step.Leg == leg)?.By ?? LastUsableDay;

    internal bool IsDecidedBy(Figures figures) => figures is TrancheFigures voted && (Grant, Tranche) == (voted.Grant, voted.Tranche);

    /// <summary>The notices and applications that lead straight to a step.</summary>
    internal IEnumerable<TimetableStep> LeadingTo(Leg leg) =>
        Steps.Reverse().SkipWhile(step => step.Leg != leg).Skip(1).TakeWhile(step => !step.IsRecorded && !step.Done).Reverse();
}
