namespace EquityWorkflows.Domain;

/// <summary>The Word file from which each participant's agreement is filled. Those who have accepted keep the copy that they accepted.</summary>
/// <param name="Document">The hash of a filed document. With none, the product's own template serves again.</param>
/// <param name="Instrument">Each of the plan's, if absent.</param>
[Named("上传授予协议模板", "Set the agreement's template")]
public sealed record SetAgreementTemplate(string Plan, string? Document = null, Instrument? Instrument = null) : Command
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var plan = company.Plan(Plan);
        if (Document is not null && !company.Documents.Any(filed => filed.Document.Hash == Document))
        {
            throw Refuse.NotFound(RecordWords.Document, Document);
        }

        List<Instrument> used = [.. plan.Terms.Instruments.Select(terms => terms.Instrument)];
        Refuse.If(Instrument is { } chosen && !used.Contains(chosen), GrantRefusals.ChooseInstrument(used));
        var changed = used.FindAll(own => (Instrument ?? own) == own && plan.AgreementTemplates.GetValueOrDefault(own) != Document);
        return changed.Count == 0 ? [] : [new AgreementTemplateSet(Plan, changed, Document)];
    }
}

[Named("授予协议模板已更换", "Agreement's template set")]
public sealed record AgreementTemplateSet(string Plan, IReadOnlyList<Instrument> Instruments, string? Hash) : LedgerEvent, IPlanEvent
{
    internal override Company Apply(Company company, Entry entry)
    {
        var plan = company.Plan(Plan);
        var own = Hash is { } hash ? Instruments.Select(instrument => KeyValuePair.Create(instrument, hash)) : [];
        return company.With(plan with { AgreementTemplates = plan.AgreementTemplates.RemoveRange(Instruments).SetItems(own) });
    }
}
