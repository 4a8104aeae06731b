namespace EquityWorkflows.Domain;

/// <param name="Plan">Every plan that has no account of its own, if absent.</param>
[Named("登记缴款账户", "Set the account to pay into"), AlsoBy(Role.Finance)]
public sealed record SetPaymentAccount(string Holder, string Bank, string Number, string? Note = null, string? Plan = null) : Command
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var digits = string.Concat(Number.Where(c => !char.IsWhiteSpace(c) && c != '-'));
        Refuse.If(digits.Length is < 6 or > 34 || !digits.All(char.IsAsciiLetterOrDigit) || !digits.Any(char.IsAsciiDigit), PaymentRefusals.InvalidAccount);
        var account = new PaymentAccount(Holder, Bank, digits, Note);
        return company.PaymentAccounts.GetValueOrDefault(Plan is null ? "" : company.Plan(Plan).Id) == account ? [] : [new PaymentAccountSet(account, Plan)];
    }
}

[Named("缴款账户已登记", "Account to pay into set")]
public sealed record PaymentAccountSet(PaymentAccount Account, string? Plan) : LedgerEvent
{
    internal override Company Apply(Company company, Entry entry) => company with { PaymentAccounts = company.PaymentAccounts.SetItem(Plan ?? "", Account) };

    internal override void RequireBasis(Company company) => Refuse.UnlessStill(Plan is null || company.Plans.ContainsKey(Plan));
}
