using System.Reflection.Metadata;
using Microsoft.CodeAnalysis;
using SimplexGen.CompilerServices;

namespace SimplexGen.Generator.References;

/// <summary>What a referenced assembly's metadata says of its tie to SimplexGen.</summary>
/// <param name="Name">The assembly's name.</param>
/// <param name="Version">Its informational version, which is that of its package.</param>
/// <param name="Contract">The contract of its generated code, if it has any.</param>
internal sealed record ReferencedAssembly(string Name, string Version, int? Contract)
{
    public const string Core = "SimplexGen.Runtime";

    private const int UnmarkedContract = 1;

    private static readonly string Services = typeof(ContractAttribute).Namespace;

    /// <summary>Null for an assembly that has nothing to do with SimplexGen.</summary>
    public static ReferencedAssembly? Read(MetadataReference reference)
    {
        try
        {
            return (reference as PortableExecutableReference)?.GetMetadata() is AssemblyMetadata assembly ? Read(assembly.GetModules()[0].GetMetadataReader()) : null;
        }
        catch (Exception unreadable) when (unreadable is BadImageFormatException or IOException)
        {
            // The compiler reports that itself.
            return null;
        }
    }

    private static ReferencedAssembly? Read(MetadataReader metadata)
    {
        if (!metadata.IsAssembly)
            return null;

        AssemblyDefinition definition = metadata.GetAssemblyDefinition();
        string name = metadata.GetString(definition.Name);
        bool usesCore = metadata.AssemblyReferences.Any(handle => metadata.StringComparer.Equals(metadata.GetAssemblyReference(handle).Name, Core));
        if (name != Core && !usesCore)
            return null;

        string? version = FirstArgument(metadata, definition.GetCustomAttributes(), "AssemblyInformationalVersionAttribute")?.ReadSerializedString();
        return new ReferencedAssembly(name, version ?? definition.Version.ToString(), ContractOf(metadata));
    }

    private static int? ContractOf(MetadataReader metadata)
    {
        if (!metadata.TypeReferences.Any(handle => metadata.StringComparer.Equals(metadata.GetTypeReference(handle).Namespace, Services)))
            return null;

        IEnumerable<CustomAttributeHandle> onTypes = metadata.TypeDefinitions.SelectMany(type => metadata.GetTypeDefinition(type).GetCustomAttributes());
        return FirstArgument(metadata, onTypes, nameof(ContractAttribute), Services)?.ReadInt32() ?? UnmarkedContract;
    }

    /// <summary>A reader that stands at the arguments of the first attribute with this name.</summary>
    private static BlobReader? FirstArgument(MetadataReader metadata, IEnumerable<CustomAttributeHandle> attributes, string name, string space = "System.Reflection")
    {
        foreach (CustomAttribute attribute in attributes.Select(metadata.GetCustomAttribute))
        {
            if (attribute.Constructor.Kind != HandleKind.MemberReference
                || metadata.GetMemberReference((MemberReferenceHandle)attribute.Constructor).Parent is not { Kind: HandleKind.TypeReference } parent)
            {
                continue;
            }

            TypeReference type = metadata.GetTypeReference((TypeReferenceHandle)parent);
            if (metadata.StringComparer.Equals(type.Name, name) && metadata.StringComparer.Equals(type.Namespace, space))
            {
                BlobReader arguments = metadata.GetBlobReader(attribute.Value);
                arguments.Offset = sizeof(ushort);
                return arguments;
            }
        }

        return null;
    }
}
