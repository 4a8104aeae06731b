using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Wordprocessing;
using static EquityWorkflows.Domain.Tests.Given;
using static EquityWorkflows.Scenario;
using WordText = DocumentFormat.OpenXml.Wordprocessing.Text;

namespace EquityWorkflows.Files.Tests;

public class AgreementTests
{
    [Theory]
    [InlineData(Instrument.Type1, "2022年6月10日或之前缴纳认购款100,000.00元")]
    [InlineData(Instrument.Type2, "未缴款的部分不予归属")]
    [InlineData(Instrument.Option, "股票期权10,000份")]
    public void The_standard_text_fills_for_each_instrument_and_gives_the_same_bytes_each_time(Instrument instrument, string words)
    {
        var (story, template) = (Granted(PlanText(instrument)), AgreementTemplate.Standard(instrument).Bytes);
        var copy = Fill(story, template);

        Drafts.AssertValid(copy.File);
        Assert.Contains(words, copy.File.Words());
        Assert.Matches("比例40%，计4,000.。[^$]*B为80%[^$]*证券法", copy.File.Words());
        Assert.Equal(copy.File.Bytes, Fill(story, template).File.Bytes);
    }

    [Fact]
    public void A_blank_fills_wherever_Word_cut_it()
    {
        const string line = "甲{{姓名}}乙{{ shares }}｛｛价格｝｝丙";
        var story = Granted();
        var cuts = from first in Enumerable.Range(0, line.Length) from second in Enumerable.Range(first, 3) where second <= line.Length select (first, second);
        var template = Docx([
            .. cuts.Select(cut => new Paragraph(
                Say(line[..cut.first]),
                new ProofError { Type = ProofingErrorValues.SpellStart },
                Say(line[cut.first..cut.second]),
                Say(line[cut.second..])
            )),
        ]);

        Assert.Equal(["甲员工002乙10,00010.00丙"], Fill(story, template).File.Words().Split('\n').Distinct());
    }

    [Fact]
    public void A_name_that_holds_markup_or_a_blank_stays_text()
    {
        const string name = "{{价格}}</w:t>&lt;$1";
        var story = Drafted()
            .Approve(new SetRoster(P, First, [Three[1] with { Name = name }]))
            .On("2022-05-30")
            .Approve(new RecordShareholderApproval(P, Day("2022-05-30")));

        Assert.Equal($"{name}：10.00", Fill(story.On("2022-06-06").Approve(TheGrant()), Docx(new Paragraph(Say("{{姓名}}：{{价格}}")))).File.Words());
    }

    [Theory]
    [InlineData("{{年薪}}", "template-blank")]
    [InlineData("{{姓名}} {{工号", "template-blank")]
    [InlineData("没有待填项", "template-blank")]
    public void A_template_with_a_blank_that_cannot_be_filled_is_refused(string words, string code) =>
        Assert.Equal(code, Sheets.Codes(() => AgreementTemplate.Read(Docx(new Paragraph(Say(words))))));

    [Fact]
    public void What_is_not_a_finished_docx_is_refused()
    {
        var sound = Docx(new Paragraph(Say("{{姓名}}")));
        byte[][] files =
        [
            [],
            "{{姓名}}"u8.ToArray(),
            sound[..^40],
            Sheets.Xlsx(book => book.Add("a", ["{{姓名}}"])),
            Docx(new Paragraph(Say("{{姓名}}"), new InsertedRun(Say("新")))),
        ];

        Assert.All(files, file => Assert.Equal("template-unfit", Sheets.Codes(() => AgreementTemplate.Read(file))));
    }

    [Fact]
    public void The_page_does_not_run_together_what_Word_keeps_apart()
    {
        var raised = new VerticalTextAlignment { Val = VerticalPositionValues.Superscript };
        var template = Docx(
            new Paragraph(
                Say("{{工号}} "),
                Say("100", new Strike()),
                Say("50万，第3"),
                new Run(new NoBreakHyphen()),
                Say("5条，10"),
                Say("2", raised),
                Say("密", new Vanish())
            )
        );

        Assert.Equal("0002 ［已划去：100］50万，第3-5条，10^(2)", Fill(Granted(), template).File.Words());
    }

    [Fact]
    public void A_copy_has_the_figures_and_the_post_of_the_grant_date()
    {
        var file = PlanText().Replace("ratings: {", "ratings: {by-job: {销售: {positions: [销售总监], grades: {A: 100%, B: 33%}}}, ");
        var (story, template) = (Granted(file), Docx(new Paragraph(Say("{{授予数量}} {{价格}} {{职务}} {{考核条件}}"))));
        var before = Fill(story, template).File.Words();
        story.Distribute(new(Day("2022-07-01"), 0.5m, 1)).Approve(new UpdatePerson(Ann, Position: "销售总监"));

        Assert.StartsWith("10,000 10.00 （未提供）", before);
        Assert.Equal(before, Fill(story, template).File.Words());
    }

    [Fact]
    public void An_ex_date_between_the_board_and_the_grant_date_is_in_the_copy()
    {
        // (10.00 − 0.40) ÷ 1.5 is 6.40.
        var story = Approved().Approve(TheGrant(Passed("2022-05-30"))).Distribute(new(Day("2022-06-01"), 0.4m, 0.5m));

        Assert.Matches(
            "^15,000 6.40 96,000.00 .*计4,500股",
            Fill(story, Docx(new Paragraph(Say("{{授予数量}} {{价格}} {{价款总额}} {{分期安排}}")))).File.Words()
        );
    }

    [Fact]
    public void A_copy_knows_whether_it_quotes_details()
    {
        var (story, details) = (Granted(), new PersonalDetails(Ann, SecuritiesAccount: "0012345678"));

        Assert.True(Fill(story, Docx(new Paragraph(Say("{{证券账户}}"))), details).HoldsDetails);
        Assert.False(Fill(story, Docx(new Paragraph(Say("{{证件号码}}"))), details).HoldsDetails);
    }

    private static AgreementCopy Fill(Scenario story, byte[] template, PersonalDetails details = null) =>
        AgreementTemplate.Read(template).Fill(story.Company, story.Plan, story.Grant(), Ann, details ?? new(Ann));

    private static Run Say(string words, params OpenXmlElement[] look) =>
        new(new RunProperties(look), new WordText(words) { Space = SpaceProcessingModeValues.Preserve });

    private static byte[] Docx(params Paragraph[] paragraphs)
    {
        using var bytes = new MemoryStream();
        using (var word = WordprocessingDocument.Create(bytes, WordprocessingDocumentType.Document))
        {
            word.AddMainDocumentPart().Document = new(new Body(paragraphs));
        }

        return bytes.ToArray();
    }
}
