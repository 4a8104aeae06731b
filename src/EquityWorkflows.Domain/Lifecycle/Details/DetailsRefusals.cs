namespace EquityWorkflows.Domain;

internal static class DetailsRefusals
{
    public static Problem NumberNeeded =>
        Of("invalid-document", "documentNumber", new("选择了证件类型的，须填写证件号码。", "A kind of document needs its number."));

    public static Problem KindNeeded =>
        Of(
            "invalid-document",
            "documentKind",
            new(
                "证件号码不是 18 位的居民身份证号码。请核对号码，或填写证件类型。",
                "The number is not the 18 digits of a resident's card. Check it, or say which kind of document it is."
            )
        );

    public static Problem NotEighteenDigits(DocumentKind kind) =>
        Of(
            "invalid-document",
            "documentNumber",
            new($"{kind.Name().Zh}的号码应为 18 位，末位可为 X。", $"{kind.Name().En}: its number has 18 digits, of which the last may be X.")
        );

    public static Problem CheckDigit =>
        Of(
            "invalid-document",
            "documentNumber",
            new("证件号码的校验位不符，其中至少有一位填错。", "The document's number fails its check digit, so at least one digit is wrong.")
        );

    public static Problem BirthDate =>
        Of("invalid-document", "documentNumber", new("证件号码的第 7 至 14 位不是出生日期。", "Digits 7 to 14 of the document's number are no date of birth."));

    public static Problem WrongShape(DocumentKind kind) =>
        Of(
            "invalid-document",
            "documentNumber",
            new($"证件号码不是{kind.Name().Zh}的号码。请核对号码和证件类型。", $"The number does not fit its kind of document ({kind.Name().En}). Check both.")
        );

    public static Problem InvalidSecuritiesAccount =>
        Of(
            "invalid-securities-account",
            "securitiesAccount",
            new(
                "证券账户应为 1 个字母加 9 位数字（沪市），或以 0 开头的 10 位数字（深市、北交所）。一码通账户和资金账号不能使用；Excel 可能去掉了开头的 0。",
                "A securities account is a letter and 9 digits (Shanghai), or 10 digits that start with 0 (Shenzhen, Beijing). A unified or cash account will not do, and Excel may have dropped a leading 0."
            )
        );

    public static Problem OtherMarket(Exchange exchange) =>
        Of(
            "invalid-securities-account",
            "securitiesAccount",
            new(
                $"这是另一个市场的证券账户，而公司在{exchange.Name().Zh}上市。",
                $"This account is of another market, and the company is listed on the {exchange.Name().En}."
            )
        );

    public static Problem InvalidCustodian =>
        Of(
            "invalid-securities-account",
            "custodian",
            new("托管单元编码应为 6 位。Excel 可能去掉了开头的 0。", "A custody unit's code has 6 characters. Excel may have dropped a leading 0.")
        );

    public static Problem InvalidNationality =>
        Of("invalid-nationality", "nationality", new("国籍请填写国家或地区的名称。", "Give the nationality as the name of a country or region."));

    public static Problem NationalityDisagrees(DocumentKind kind) =>
        Of(
            "invalid-nationality",
            "nationality",
            new($"国籍与证件类型（{kind.Name().Zh}）不符。", $"The nationality does not fit the kind of document ({kind.Name().En}).")
        );

    public static Problem RecordsAtOdds =>
        Of(
            "invalid-document",
            "documentNumber",
            new(
                "合并的两条记录各有不同的证件号码或证券账户，可能不是同一人。请董秘办冲销合并，或删除此人的信息后重新填写。",
                "The two merged records have different documents or accounts, and may be two people. An operator can reverse the merge, or erase the details so that they are given again."
            )
        );

    private static Problem Of(string code, string field, Text message) => new(code, message) { Field = field };
}
