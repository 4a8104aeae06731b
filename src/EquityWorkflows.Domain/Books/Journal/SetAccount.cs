namespace EquityWorkflows.Domain;

/// <summary>Applies to the open months. Closed ones keep the accounts that they were closed with.</summary>
[Named("设置会计科目", "Set an account"), AlsoBy(Role.Finance)]
public sealed record SetAccount(BookAccount Account, string Code, string? Name = null) : Command
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var title = new AccountTitle(Code.Trim(), Name is null ? Account.Name() : Text.Plain(Name.Trim()));
        return title == company.TitleOf(Account) ? [] : [new AccountSet(Account, title)];
    }
}

[Named("会计科目已设置", "Account set")]
public sealed record AccountSet(BookAccount Account, AccountTitle Title) : LedgerEvent
{
    internal override Company Apply(Company company, Entry entry) => company with { AccountTitles = company.AccountTitles.SetItem(Account, Title) };
}
