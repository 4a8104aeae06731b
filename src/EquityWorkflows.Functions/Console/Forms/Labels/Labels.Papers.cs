namespace EquityWorkflows.Functions;

internal static partial class Labels
{
    private static (string, Label)[] OfPapers() =>
        [
            L("stockCode", "证券代码", "Stock code"),
            L("shortName", "证券简称", "Short name"),
            L("fullName", "公司全称", "Registered name", hint: H("与工作台中的公司名称相同的，不必填写。", "Leave it blank if it is the company's name here.")),
            L("address", "联系地址", "Address"),
            L("contact", "联系人", "Contact"),
            L("phone", "联系电话", "Telephone"),
            L("holder", "户名", "Account name"),
            L("bank", "开户行", "Bank"),
            L("SetPaymentAccount.number", "账号", "Account number"),
            L("SetPaymentAccount.note", "给激励对象的说明", "A note for participants"),
            L("SetPaymentAccount.plan", "适用的计划", "For which plan", blank: H("全部计划（已单独设置的除外）", "Every plan that has none of its own")),
            L(
                "SetAgreementTemplate.document",
                "Word 模板",
                "The Word template",
                hint: H("不选文件，则恢复使用标准文本。", "With no file, the standard text serves again.")
            ),
            L("SetAgreementTemplate.instrument", "适用的激励工具", "For which instrument", blank: H("全部", "All of them")),
            L("copy", "所确认文本的指纹", "Fingerprint of the copy"),
            L("list", "清单", "List"),
            L("columns", "各列", "Columns"),
            L("ListColumn.field", "内容", "Field"),
            L("ListColumn.heading", "列名", "Heading"),
            L("ListColumn.value", "固定内容", "Fixed words"),
            L("DetailsList.people", "证件及账户信息", "Identity details"),
            ("documentKind", new(ListField.DocumentKind.Name())),
            ("documentNumber", new(ListField.DocumentNumber.Name())),
            ("securitiesAccount", new(ListField.SecuritiesAccount.Name())),
            ("custodian", new(ListField.Custodian.Name())),
            ("nationality", new(ListField.Nationality.Name())),
        ];
}
