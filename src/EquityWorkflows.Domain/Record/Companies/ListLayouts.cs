using static EquityWorkflows.Domain.ListField;

namespace EquityWorkflows.Domain;

/// <summary>One column of a list for the registrar or the tax office.</summary>
/// <param name="Heading">The field's own name, if absent.</param>
/// <param name="Value">What a <see cref="ListField.Fixed"/> column says in every row.</param>
public sealed record ListColumn(ListField Field, string? Heading = null, string? Value = null);

/// <summary>The columns that each list can have. The registrar's usual ones are Beijing's, since no other exchange's are confirmed.</summary>
public static class ListLayouts
{
    private static readonly ListField[] OfThePerson =
    [
        Serial,
        Id,
        Name,
        Officer,
        Post,
        Unit,
        ListField.DocumentKind,
        DocumentNumber,
        Nationality,
        SecuritiesAccount,
        Custodian,
        StockCode,
        Fixed,
    ];

    public static IReadOnlyList<ListColumn> ColumnsOf(this Company company, ListKind list) =>
        company.ListColumns.GetValueOrDefault(list) ?? [.. Usual(list).Select(field => new ListColumn(field))];

    public static IReadOnlyList<ListField> Fields(this ListKind list) => [.. OfThePerson.Union(Usual(list)).Union(Further(list))];

    internal static bool IsForTheRegistrar(this ListKind list) => list is not (ListKind.TaxReport or ListKind.TaxDeferral or ListKind.TaxWithholding);

    private static ListField[] Usual(ListKind list)
    {
        ListField[] holder = [Serial, Name, Officer, DocumentNumber, SecuritiesAccount],
            taxpayer = [Serial, Name, ListField.DocumentKind, DocumentNumber];
        return list switch
        {
            ListKind.Grant => [.. holder, Shares],
            ListKind.Release => [.. holder, Held, Shares, Remaining],
            ListKind.Repurchase => [.. holder, Granted, Shares],
            ListKind.Cancellation => [.. holder, Held, Shares, Remaining],
            ListKind.Adjustment => [.. holder, Held, PriceBefore, Shares, Price],
            ListKind.TaxReport => [.. taxpayer, Post, Form, Shares, Price, GrantedOn, FirstOpens],
            ListKind.TaxDeferral => [.. taxpayer, MonthsEmployed, Day, Close, Price, Shares, RegisteredOn, RegistrationClose, Subscribed, Granted],
            _ => [Id, Name, ListField.DocumentKind, DocumentNumber, Income, EarlierIncome, EarlierTaxPaid, Tax],
        };
    }

    private static ListField[] Further(ListKind list) =>
        list switch
        {
            ListKind.Grant => [Batch, Form, GrantedOn, Price, Amount],
            ListKind.Release => [Batch, Form, GrantedOn, Granted, Kept, Price, Amount],
            ListKind.Repurchase => [Amount],
            ListKind.Cancellation or ListKind.Adjustment => [Batch, GrantedOn],
            ListKind.TaxReport => [Batch, RegisteredOn, RegistrationClose],
            ListKind.TaxDeferral => [Batch, Form, Amount, Income, Tax],
            _ => [Shares, EarlierTax],
        };
}
