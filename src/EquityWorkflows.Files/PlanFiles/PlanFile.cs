using System.Text;

namespace EquityWorkflows.Files;

/// <summary>Reads a plan file. Any input gives the terms, or a <see cref="RefusedException"/> with every problem and its line.</summary>
public static class PlanFile
{
    public static PlanTerms Read(string yaml)
    {
        var reading = new PlanReading();
        var terms = Read(yaml, reading);
        RefusedException.ThrowIfAny(reading.Problems());
        return terms ?? throw new InvalidOperationException("A plan file was neither read nor refused.");
    }

    /// <summary>The terms mean nothing if <paramref name="reading"/> then has a fault.</summary>
    internal static PlanTerms? Read(string yaml, PlanReading reading)
    {
        if (yaml.Length > FileLimits.PlanFileCharacters)
        {
            throw TooLarge();
        }

        var root = PlanYaml.Parse(PlanPunctuation.Mend(yaml), reading);
        return root is null ? null : PlanReader.Read(new PlanFileValue(root, "", root.Line, reading));
    }

    public static PlanTerms Read(byte[] file) => Read(Decode(file));

    /// <summary>The text of a file as editors save it: UTF-8, UTF-16 with or without a byte-order mark, or GB18030.</summary>
    public static string Decode(byte[] file)
    {
        if (file.Length > FileLimits.PlanFileCharacters * 4)
        {
            throw TooLarge();
        }

        foreach (var encoding in Candidates(file))
        {
            try
            {
                return encoding.GetString(file).TrimStart('\uFEFF').Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
            }
            catch (DecoderFallbackException)
            {
                // Not this encoding; the next may fit.
            }
        }

        throw new RefusedException(
            "plan-encoding",
            "无法识别文件的编码，请另存为 UTF-8 文本。",
            "The file's encoding is not recognised. Save it as UTF-8 text."
        );
    }

    private static Encoding[] Candidates(byte[] file) =>
        file switch
        {
            [0xFF, 0xFE, 0, 0, ..] => [new UTF32Encoding(false, false, true)],
            [0xFF, 0xFE, ..] or [not 0, 0, ..] => [new UnicodeEncoding(false, false, true)],
            [0xFE, 0xFF, ..] or [0, not 0, ..] => [new UnicodeEncoding(true, false, true)],
            [0xEF, 0xBB, 0xBF, ..] => [new UTF8Encoding(false, true)],
            _ =>
            [
                new UTF8Encoding(false, true),
                CodePagesEncodingProvider.Instance.GetEncoding(54936, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback)!,
            ],
        };

    private static RefusedException TooLarge() =>
        new(
            "plan-too-large",
            $"计划文件不得超过 {Show.Count(FileLimits.PlanFileCharacters)} 个字符。",
            $"A plan file may have at most {Show.Count(FileLimits.PlanFileCharacters)} characters."
        );
}
