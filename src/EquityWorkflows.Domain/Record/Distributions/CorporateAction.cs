namespace EquityWorkflows.Domain;

/// <param name="Ratio">New shares offered per share.</param>
/// <param name="Close">The closing price on the record day.</param>
public sealed record RightsIssue(decimal Ratio, decimal Price, decimal Close);

/// <summary>All that takes effect on one ex-date, per share. A new issue adjusts nothing, so it is only a change of share capital.</summary>
/// <param name="Bonus">New shares per share, by bonus, capitalisation or split.</param>
/// <param name="DilutedDividend">The dividend spread over all shares, where treasury shares take no part.</param>
/// <param name="Consolidation">What one share becomes, below 1.</param>
public sealed record CorporateAction(
    DateOnly ExDate,
    decimal Dividend = 0,
    decimal Bonus = 0,
    decimal? DilutedDividend = null,
    decimal? Consolidation = null,
    RightsIssue? Rights = null
)
{
    public bool ChangesQuantity() => Bonus > 0 || Consolidation is not null || Rights is not null;

    /// <summary>Whether both say something of the dividend, or both of the number of shares.</summary>
    internal bool Overlaps(CorporateAction other) => (Dividend > 0 && other.Dividend > 0) || (ChangesQuantity() && other.ChangesQuantity());

    public Text Describe()
    {
        Text?[] parts =
        [
            Dividend > 0 ? ActionWords.Dividend(Dividend) : null,
            Bonus > 0 ? ActionWords.Bonus(Bonus) : null,
            Consolidation is { } into ? ActionWords.Consolidation(into) : null,
            Rights is { } r ? ActionWords.Rights(r.Ratio, r.Price) : null,
        ];
        return ActionWords.Together(parts.OfType<Text>());
    }

    public void Check()
    {
        Refuse.If(Dividend < 0 || Bonus is < 0 or > 100, ActionRefusals.InvalidDividendOrBonus);
        Refuse.If(DilutedDividend <= 0 || DilutedDividend > Dividend, ActionRefusals.InvalidDilutedDividend);
        Refuse.If(Consolidation is < 0.0001m or >= 1, ActionRefusals.InvalidConsolidation);
        Refuse.If(Rights is { Ratio: <= 0 or > 100 } or { Price: <= 0 } or { Close: <= 0 }, ActionRefusals.InvalidRights);
        bool[] changesOfQuantity = [Bonus > 0, Consolidation is not null, Rights is not null];
        Refuse.If(changesOfQuantity.Count(isGiven => isGiven) > 1, ActionRefusals.SeveralChanges);
    }
}

/// <param name="Entry">The ledger entry that last stated it.</param>
public sealed record KnownAction(CorporateAction Action, long Entry)
{
    /// <summary>The one statement that it was made from, or the two where the dividend and the new shares were recorded apart.</summary>
    internal ImmutableList<CorporateAction> Parts { get; init; } = [Action];
}
