namespace EquityWorkflows.Domain;

/// <summary>Compares computed figures with the published ones, and writes each difference that stands into the working.</summary>
internal sealed class PublishedCheck(Published? published, List<Working> working)
{
    private readonly List<Text> differences = [];
    private long? unallocated;

    /// <summary>The price to use.</summary>
    public decimal Price(decimal computed)
    {
        Refuse.If(published?.Price <= 0, ApprovalRefusals.InvalidPrice);
        Compare(ApprovalWords.Price, published?.Price, computed, Show.Money);
        return published?.Price ?? computed;
    }

    public void Amount(decimal computed) => Compare(ApprovalWords.Amount, published?.Amount, computed, Show.Money);

    public void Person(Text who, long stated, long computed) => Compare(who, stated, computed, Show.Number);

    public void Shares(long computed)
    {
        Compare(ApprovalWords.Shares, published?.Shares, computed, Show.Number);
        unallocated = published?.Shares is { } stated && stated != computed ? stated - computed : null;
    }

    /// <summary>The part of a published total that no person's line accounts for.</summary>
    public long? Finish()
    {
        if (published?.Reason is not { } reason)
        {
            Refuse.IfAny(differences.Select(ApprovalRefusals.DiffersFromPublished));
            return null;
        }

        working.AddRange(differences.Select(d => new Working(d + ApprovalWords.PublishedStands(reason))));
        return unallocated;
    }

    private void Compare(Text what, decimal? stated, decimal computed, Func<decimal, string> show)
    {
        if (stated is { } value && value != computed)
        {
            differences.Add(ApprovalWords.PublishedAndComputed(what, show(value), show(computed), show(value - computed)));
        }
    }
}
