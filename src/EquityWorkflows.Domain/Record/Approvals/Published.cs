namespace EquityWorkflows.Domain;

/// <summary>What the company announced. Figures that differ from it are refused, unless <paramref name="Reason"/> lets it stand.</summary>
/// <param name="People">For a tranche, the published release of each person for whom it differs.</param>
public sealed record Published(
    long? Shares = null,
    decimal? Price = null,
    decimal? Amount = null,
    IReadOnlyList<PersonShares>? People = null,
    string? Reason = null
);

/// <summary>Compares computed figures with the published ones, and writes each difference that stands into the working.</summary>
internal sealed class PublishedCheck(Published? published, List<Working> working)
{
    public const string Code = "differs-from-published";

    private readonly List<Text> differences = [];
    private long? unallocated;

    /// <summary>The price to use.</summary>
    public decimal Price(decimal computed)
    {
        Refuse.If(published?.Price <= 0, "invalid-price", "已公告的价格须大于 0。", "A published price must be above 0.");
        Compare(new("价格", "Price"), published?.Price, computed, Show.Money);
        return published?.Price ?? computed;
    }

    public void Amount(decimal computed) => Compare(new("金额", "Amount"), published?.Amount, computed, Show.Money);

    public void Person(Text who, long stated, long computed) => Compare(who, stated, computed, Show.Number);

    public void Shares(long computed)
    {
        Compare(new("数量", "Shares"), published?.Shares, computed, Show.Number);
        unallocated = published?.Shares is { } stated && stated != computed ? stated - computed : null;
    }

    /// <summary>The part of a published total that no person's line accounts for.</summary>
    public long? Finish()
    {
        if (published?.Reason is not { } reason)
        {
            RefusedException.ThrowIfAny(
                differences.Select(d => new Problem(
                    Code,
                    d + new Text("请更正输入，或填写理由以沿用已公告的数字。", " Correct the input, or give a reason to let the published figure stand.")
                ))
            );
            return null;
        }

        working.AddRange(differences.Select(d => new Working(d + new Text($"沿用已公告的数字，理由：{reason}", $" The published figure stands: {reason}"))));
        return unallocated;
    }

    private void Compare(Text what, decimal? stated, decimal computed, Func<decimal, string> show)
    {
        if (stated is { } value && value != computed)
        {
            differences.Add(
                new(
                    $"{what.Zh}：已公告 {show(value)}，计算得 {show(computed)}，相差 {show(value - computed)}。",
                    $"{what.En}: published {show(value)}, computed {show(computed)}, a difference of {show(value - computed)}."
                )
            );
        }
    }
}
