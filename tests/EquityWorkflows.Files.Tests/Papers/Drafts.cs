using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;

namespace EquityWorkflows.Files.Tests;

/// <summary>A story's papers and lists as plain words, with a bar between a table's cells.</summary>
internal static class Drafts
{
    public static IReadOnlyList<PaperStep> Steps(this Scenario story, DetailsBook details = null) =>
        PaperStep.Of(new(story.Record, Access.Of(story.Company, Scenario.Operator), story.Today, story.Plan.Id) { Details = details ?? story.Details() });

    public static DetailsBook Details(this Scenario story, params PersonalDetails[] given) =>
        new(story.Company, new DetailsBook(story.Company, [], true).With(given), true);

    /// <summary>Of the latest step whose title has these words.</summary>
    public static string Paper(this Scenario story, string step, PaperKind kind = PaperKind.Announcement, DetailsBook details = null)
    {
        var file = story.Steps(details).First(own => own.Title.Zh.Contains(step) && own.Papers.Contains(kind)).Write(kind);
        AssertValid(file);
        return file.Words();
    }

    public static OfficialList List(this Scenario story, ListKind kind, DetailsBook details = null) =>
        story.Steps(details).First(step => step.Lists.Contains(kind)).List(kind);

    public static string[] Lines(this OfficialList list)
    {
        var table = list.Workbook.Tables[0];
        return [.. table.Rows.Select(row => string.Join('|', table.Columns.Select((column, i) => column.Print(row[i], Language.Zh))))];
    }

    public static string Words(this WordFile file) =>
        string.Join('\n', WordReading.Of(file).SelectMany(passage => passage.Rows?.Select(row => string.Join('|', row)) ?? [passage.Words]));

    public static void AssertValid(WordFile file)
    {
        using var word = WordprocessingDocument.Open(new MemoryStream(file.Bytes), false);
        Assert.Empty(new OpenXmlValidator().Validate(word).Select(error => $"{file.Name}: {error.Description}"));
    }
}
