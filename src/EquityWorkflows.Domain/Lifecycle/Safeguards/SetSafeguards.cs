namespace EquityWorkflows.Domain;

/// <summary>Replaces all four: one that is left out is switched off.</summary>
[Named("设置安全措施", "Set the safeguards")]
public sealed record SetSafeguards(bool ProposerDoesNotVote = false, bool SecondPerson = false, bool ApproversSignIn = false, bool CompanySignIn = false)
    : Command
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var chosen = new Safeguards(ProposerDoesNotVote, SecondPerson, ApproversSignIn, CompanySignIn);
        return chosen == company.Safeguards ? [] : [new SafeguardsSet(chosen)];
    }
}

[Named("安全措施已设置", "Safeguards set")]
public sealed record SafeguardsSet(Safeguards Safeguards) : LedgerEvent, IPermanent
{
    public Text Describe() => SafeguardWords.Of(Safeguards);

    internal override Company Apply(Company company, Entry entry) => company with { Safeguards = Safeguards };
}
