namespace EquityWorkflows.Domain;

/// <summary>The kinds of identity document, under the tax office's names.</summary>
public enum DocumentKind
{
    [Named("居民身份证", "Resident's identity card")]
    ResidentId,

    [Named("外国护照", "Foreign passport")]
    ForeignPassport,

    [Named("中国护照", "Chinese passport")]
    ChinesePassport,

    [Named("港澳居民来往内地通行证", "Mainland travel permit, Hong Kong or Macao")]
    HongKongMacaoPermit,

    [Named("台湾居民来往大陆通行证", "Mainland travel permit, Taiwan")]
    TaiwanPermit,

    [Named("港澳居民居住证", "Residence permit, Hong Kong or Macao")]
    HongKongMacaoResidence,

    [Named("台湾居民居住证", "Residence permit, Taiwan")]
    TaiwanResidence,

    [Named("外国人永久居留身份证", "Foreigner's permanent residence card")]
    PermanentResidence,

    [Named("其他个人证件", "Another document")]
    Other,
}

/// <summary>What the registrar and the tax office know a person by. It is never part of a command or an event, so that it can be erased.</summary>
/// <param name="Custodian">Shenzhen's code of the broker's unit that holds the account.</param>
public sealed record PersonalDetails(
    string Person,
    DocumentKind? DocumentKind = null,
    string? DocumentNumber = null,
    string? SecuritiesAccount = null,
    string? Custodian = null,
    string? Nationality = null
)
{
    private const int Shown = 4;

    /// <summary>As given, or as a Chinese document shows it.</summary>
    internal string? KnownNationality =>
        Nationality ?? (DocumentKind is Domain.DocumentKind.ResidentId or Domain.DocumentKind.ChinesePassport ? DetailsWords.China : null);

    /// <summary>Filings name those from Hong Kong, Macao and Taiwan with foreign staff.</summary>
    internal bool IsFromAbroad =>
        Nationality is null
            ? DocumentKind is not (null or Domain.DocumentKind.ResidentId or Domain.DocumentKind.ChinesePassport or Domain.DocumentKind.Other)
            : Nationality != DetailsWords.China;

    /// <summary>Enough for a person to know their own. The kind of document would give the nationality away.</summary>
    internal PersonalDetails Masked() => new(Person, null, Mask(DocumentNumber), Mask(SecuritiesAccount), Mask(Custodian), Nationality is null ? null : "****");

    /// <summary>Keeps the numbers out of any log that prints a record.</summary>
    public override string ToString() => Person;

    private static string? Mask(string? number) => number?[^Math.Min(Shown, number.Length / 3)..].PadLeft(number.Length, '*');
}

/// <summary>Written by the application when someone's details are given or erased. It says whose, and never what they are.</summary>
[Named("证件及账户信息已变更", "Identity details changed")]
public sealed record DetailsChanged(IReadOnlyList<string> People, bool Erased) : LedgerEvent, IPermanent
{
    internal override Company Apply(Company company, Entry entry) => company;
}
