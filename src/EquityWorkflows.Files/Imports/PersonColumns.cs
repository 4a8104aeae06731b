namespace EquityWorkflows.Files;

/// <summary>The columns that name a person, in every kind of file. 序号 only counts rows, and is never an id.</summary>
internal static class PersonColumns
{
    public static TableColumn Id { get; } =
        new(
            "id",
            new("工号", "Employee id"),
            "(员工|职工|人员|职员)?工号|(员工|职工|人员|职员|雇员|激励对象)(编号|编码|代码|号|id)|工卡号|(employee|staff|emp|person|personnel|participant|worker)(id|no|number|code)",
            "id",
            "编号|编码",
            "(居民)?身份证件?(号码?)?|证件号码?|idnumber|idno|idcard(number|no)?|nationalid"
        );

    public static TableColumn Name { get; } =
        new(
            "name",
            new("姓名", "Name"),
            "(员工|职工|人员|激励对象|被考核人|缴款人|中文)?姓名|(full|employee|staff|participant|person)?name",
            "名字|激励对象(名称|名单)?|被考核人|缴款人|认购人|对方(户名|账户名称?|名称)|员工(名称)?|人员|employee|participant|person",
            "名称|付款人|户名"
        )
        {
            Never = ["序号"],
            Fits = cell => !cell.IsFigure,
        };

    public static TableColumn[] Either { get; } = [Id, Name];

    /// <summary>Where a row names its person.</summary>
    public static int Position(TableRow row) => row.Header[row.Has(Id) ? Id : Name];
}
