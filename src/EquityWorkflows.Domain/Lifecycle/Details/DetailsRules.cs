using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace EquityWorkflows.Domain;

/// <summary>What an identity document, a securities account and a nationality look like. No refusal repeats the number.</summary>
internal static partial class DetailsRules
{
    /// <summary>Without spaces, in narrow capitals, and with the kind that an 18-digit number shows.</summary>
    public static PersonalDetails Tidy(PersonalDetails given)
    {
        var number = Code(given.DocumentNumber);
        var nationality = given.Nationality?.Trim();
        return new(
            given.Person,
            given.DocumentKind ?? (number is not null && CitizenNumber().IsMatch(number) ? KindOfCitizenNumber(number) : null),
            number,
            Code(given.SecuritiesAccount),
            Code(given.Custodian),
            DetailsWords.ForChina.Contains(nationality, StringComparer.OrdinalIgnoreCase) ? DetailsWords.China : nationality
        );
    }

    /// <param name="exchange">The company's, if it is known.</param>
    public static IEnumerable<Problem> Faults(PersonalDetails details, Exchange? exchange, DateOnly today) =>
        new[]
        {
            DocumentFault(details.DocumentKind, details.DocumentNumber, today),
            AccountFault(details.SecuritiesAccount, exchange),
            details.Custodian is null || Custodian().IsMatch(details.Custodian) ? null : DetailsRefusals.InvalidCustodian,
            NationalityFault(details),
        }.OfType<Problem>();

    /// <summary>GB 11643: the 17 digits weighted by powers of 2, with the check digit, leave 1 modulo 11. X stands for 10.</summary>
    internal static bool PassesItsCheck(string number) => number.Aggregate(0, (sum, c) => ((sum * 2) + (c == 'X' ? 10 : c - '0')) % 11) == 1;

    private static string? Code(string? typed) =>
        typed is null
            ? null
            : string.Concat(typed.Where(c => !char.IsWhiteSpace(c) && !char.IsSurrogate(c))).Normalize(NormalizationForm.FormKC).ToUpperInvariant();

    private static DocumentKind KindOfCitizenNumber(string number) =>
        number switch
        {
            ['8', '1' or '2', ..] => DocumentKind.HongKongMacaoResidence,
            ['8', '3', ..] => DocumentKind.TaiwanResidence,
            ['9', ..] => DocumentKind.PermanentResidence,
            _ => DocumentKind.ResidentId,
        };

    private static Problem? DocumentFault(DocumentKind? kind, string? number, DateOnly today) =>
        (kind, number) switch
        {
            (null, null) => null,
            (_, null) => DetailsRefusals.NumberNeeded,
            (null, _) => DetailsRefusals.KindNeeded,
            (DocumentKind.PermanentResidence, _) when OlderResidenceCard().IsMatch(number) => null,
            (DocumentKind.ResidentId or DocumentKind.HongKongMacaoResidence or DocumentKind.TaiwanResidence or DocumentKind.PermanentResidence, _) =>
                CitizenNumberFault(kind.Value, number, today),
            _ => ShapeOf(kind.Value).IsMatch(number) && !CitizenNumber().IsMatch(number) ? null : DetailsRefusals.WrongShape(kind.Value),
        };

    private static Regex ShapeOf(DocumentKind kind) =>
        kind switch
        {
            DocumentKind.HongKongMacaoPermit => HongKongMacaoPermit(),
            DocumentKind.TaiwanPermit => TaiwanPermit(),
            _ => AnyDocument(),
        };

    private static Problem? CitizenNumberFault(DocumentKind kind, string number, DateOnly today) =>
        number switch
        {
            _ when !CitizenNumber().IsMatch(number) => DetailsRefusals.NotEighteenDigits(kind),
            _ when !PassesItsCheck(number) => DetailsRefusals.CheckDigit,
            _ when !DateOnly.TryParseExact(number[6..14], "yyyyMMdd", CultureInfo.InvariantCulture, DateTimeStyles.None, out var born)
                    || born.Year < 1900
                    || born > today => DetailsRefusals.BirthDate,
            _ => KindOfCitizenNumber(number) == kind ? null : DetailsRefusals.WrongShape(kind),
        };

    /// <summary>Shanghai's accounts have a letter and 9 digits. Shenzhen's have 10 digits, and serve Beijing too.</summary>
    private static Problem? AccountFault(string? account, Exchange? exchange)
    {
        if (account is null)
        {
            return null;
        }

        var (isShanghais, isShenzhens) = (ShanghaiAccount().IsMatch(account), ShenzhenAccount().IsMatch(account));
        return exchange switch
        {
            _ when !isShanghais && !isShenzhens => DetailsRefusals.InvalidSecuritiesAccount,
            { } listed when isShanghais != (listed == Exchange.Shanghai) => DetailsRefusals.OtherMarket(listed),
            _ => null,
        };
    }

    private static Problem? NationalityFault(PersonalDetails details) =>
        details switch
        {
            { Nationality: null } => null,
            { Nationality: var name } when !CountryName().IsMatch(name) => DetailsRefusals.InvalidNationality,
            { DocumentKind: DocumentKind.ResidentId, IsFromAbroad: true }
            or { DocumentKind: DocumentKind.ForeignPassport or DocumentKind.PermanentResidence, IsFromAbroad: false } => DetailsRefusals.NationalityDisagrees(
                details.DocumentKind.Value
            ),
            _ => null,
        };

    [GeneratedRegex(@"^[1-9][0-9]{16}[0-9X]\z")]
    private static partial Regex CitizenNumber();

    [GeneratedRegex(@"^[A-Z]{3}[0-9]{12}\z")]
    private static partial Regex OlderResidenceCard();

    [GeneratedRegex(@"^[HM][0-9]{8}(?:[0-9]{2})?\z")]
    private static partial Regex HongKongMacaoPermit();

    [GeneratedRegex(@"^[0-9]{8}(?:[0-9]{2})?\z")]
    private static partial Regex TaiwanPermit();

    [GeneratedRegex(@"^[A-Z0-9][A-Z0-9()/-]{4,29}\z")]
    private static partial Regex AnyDocument();

    [GeneratedRegex(@"^[A-Z][0-9]{9}\z")]
    private static partial Regex ShanghaiAccount();

    [GeneratedRegex(@"^0[0-9]{9}\z")]
    private static partial Regex ShenzhenAccount();

    [GeneratedRegex(@"^[0-9A-Z]{6}\z")]
    private static partial Regex Custodian();

    [GeneratedRegex(@"^\p{L}[\p{L}\p{M} .,'’()（）-]{1,59}\z")]
    private static partial Regex CountryName();
}
