using System.CommandLine;
using TimberFire.Design;

namespace TimberFire.Cli;

internal sealed class EditionOption : Option<string>
{
    public EditionOption()
        : base("--code")
    {
        Description = "The edition of Eurocode 5, in place of the input file's. Default: en1995-2004.";
        HelpName = string.Join('|', Edition.All.Select(edition => edition.Id));
    }

    public Edition? Read(ParseResult parsed) =>
        parsed.GetValue(this) is not string id
            ? null
            : Edition.Find(id)
                ?? throw new UsageException(OptionMessages.NoEdition(id, string.Join(", ", Edition.All)));
}
