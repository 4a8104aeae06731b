namespace EquityWorkflows.Domain;

public enum RepurchaseStep
{
    [Named("股东会审议通过", "Shareholders approve")]
    ShareholdersApproved,

    [Named("通知债权人", "Tell the creditors")]
    CreditorsTold,

    [Named("发布减资公告", "Announce the capital reduction")]
    Announced,

    [Named("支付回购款", "Pay the holders")]
    Paid,

    [Named("完成股份注销", "Cancel the shares")]
    Cancelled,
}

/// <summary>A repurchase that the board has resolved, and the capital reduction that follows. Its id is its approval's.</summary>
/// <param name="Lines">As approved, or as revised by a later adjustment.</param>
public sealed record Repurchase(
    string Id,
    DateOnly On,
    bool ShareholdersVote,
    IReadOnlyList<RepurchaseLine> Lines,
    ImmutableDictionary<RepurchaseStep, DateOnly> Done
)
{
    public const int DaysToTellCreditors = 10,
        DaysToAnnounce = 30,
        CreditorsDays = 45;

    /// <summary>What left the bank, by grant. A settlement changes the lines, but not that.</summary>
    internal ImmutableDictionary<string, decimal> Banked { get; init; } = [];

    public DateOnly? DoneOn(RepurchaseStep step) => Done.TryGetValue(step, out var day) ? day : null;

    /// <summary>None once a settled difference has left it nothing to buy back.</summary>
    public IEnumerable<RepurchaseStep> Remaining() =>
        Enum.GetValues<RepurchaseStep>().Where(s => Lines.Count > 0 && !Done.ContainsKey(s) && (ShareholdersVote || s != RepurchaseStep.ShareholdersApproved));

    /// <summary>
    /// The first day for a step; null until what comes before it is done. 公司法 art. 224 gives creditors 45 days after the announcement: announced
    /// on 2023-08-01, the holders can be paid from 09-16.
    /// </summary>
    public DateOnly? From(RepurchaseStep step) =>
        step switch
        {
            RepurchaseStep.ShareholdersApproved or RepurchaseStep.CreditorsTold or RepurchaseStep.Announced => On,
            RepurchaseStep.Paid
                when ResolvedOn is { } resolved && Done.ContainsKey(RepurchaseStep.CreditorsTold) && DoneOn(RepurchaseStep.Announced) is { } announced =>
                ChinaTime.Later(resolved, announced.AddDays(CreditorsDays + 1)),
            RepurchaseStep.Paid => null,
            _ => DoneOn(RepurchaseStep.Paid),
        };

    /// <summary>
    /// 公司法 art. 224: creditors are told within 10 days of the resolution, and it is announced within 30. Art. 162: the shares are cancelled within
    /// 10 days of buying them. The days for the vote and the payment are the product's own targets.
    /// </summary>
    public DateOnly? Due(RepurchaseStep step) =>
        step switch
        {
            RepurchaseStep.ShareholdersApproved => On.AddDays(60),
            RepurchaseStep.CreditorsTold => ResolvedOn?.AddDays(DaysToTellCreditors),
            RepurchaseStep.Announced => ResolvedOn?.AddDays(DaysToAnnounce),
            RepurchaseStep.Paid => From(step)?.AddDays(30),
            _ => From(step)?.AddDays(10),
        };

    /// <summary>The day of the resolution that reduces the capital: the shareholders', unless the board has their authority.</summary>
    private DateOnly? ResolvedOn => ShareholdersVote ? DoneOn(RepurchaseStep.ShareholdersApproved) : On;
}
