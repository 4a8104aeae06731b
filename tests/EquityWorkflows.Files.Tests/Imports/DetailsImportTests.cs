using static EquityWorkflows.Files.Tests.Sheets;

namespace EquityWorkflows.Files.Tests;

public class DetailsImportTests
{
    [Fact]
    public void A_staff_list_gives_each_persons_details_whatever_else_it_holds() =>
        Assert.Equal(
            [
                new("0001", DocumentKind.ResidentId, "11010519750101123X", "0012345678"),
                new PersonalDetails("0002", DocumentKind.TaiwanPermit, "01234567", Nationality: "中国台湾"),
            ],
            Read(
                Paste(
                    "工号|姓名|部门|证件类型|身份证号码|股东账号|国籍⏎0001|张三|研发|身份证|11010519750101123X|0012345678|⏎0002|李四|销售|台胞证|01234567||中国台湾"
                )
            )
        );

    [Fact]
    public void A_number_that_Excel_has_cut_to_15_digits_is_refused() =>
        Assert.Equal("id-mangled", Codes(() => Read(Xlsx(book => book.Add("名单", ["姓名", "身份证号"], ["张三", 110105198808081000d])))));

    [Theory]
    [InlineData("姓名|身份证号⏎王五|11010519750101123X")]
    [InlineData("姓名|身份证号⏎张三|11010519750101123X⏎张三|110105198808081237")]
    [InlineData("姓名|证件类型|证件号码⏎张三|护照|E12345678")]
    public void Whose_number_it_is_and_of_what_is_never_guessed(string table) => Assert.Throws<RefusedException>(() => Read(Paste(table)));

    private static IReadOnlyList<PersonalDetails> Read(byte[] file) => DetailsImport.Read(file, People, Office.Reading());
}
