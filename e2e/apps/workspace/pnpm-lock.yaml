lockfileVersion: "9.0"

settings:
  autoInstallPeers: true
  excludeLinksFromLockfile: false

importers:
  .: {}

  next-app:
    dependencies:
      next:
        specifier: 16.5.2
        version: 16.5.2(@playwright/test@1.66.1)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)
      react:
        specifier: 19.3.1
        version: 19.3.1
      react-dom:
        specifier: 19.3.1
        version: 19.3.1(react@19.3.1)
      shared:
        specifier: workspace:*
        version: link:../shared

  scripts:
    dependencies:
      shared:
        specifier: workspace:*
        version: link:../shared
    devDependencies:
      "@playwright/test":
        specifier: 1.66.1
        version: 1.66.1
      drizzle-kit:
        specifier: 0.31.11
        version: 0.31.11
      drizzle-orm:
        specifier: 0.45.4
        version: 0.45.4
      tsx:
        specifier: 4.23.16
        version: 4.23.16

  shared:
    devDependencies:
      typescript:
        specifier: 5.9.3
        version: 5.9.3

  vite-app:
    dependencies:
      shared:
        specifier: workspace:*
        version: link:../shared
    devDependencies:
      vite:
        specifier: 8.4.4
        version: 8.4.4(esbuild@0.28.2)(tsx@4.23.16)

packages:
  "@drizzle-team/brocli@0.10.2":
    resolution:
      {
        integrity: sha512-z33Il7l5dKjUgGULTqBsQBQwckHh5AbIuxhdsIxDDiZAzBOrZO6q9ogcWC65kU382AfynTfgNumVcNIjuIua6w==,
      }

  "@emnapi/runtime@1.11.3":
    resolution:
      {
        integrity: sha512-Xz4Tpyki7XyrpbUK1jR1AhdAdaXyhhY4lZ3neLodmhpuWfy2PAQN5B46sAiU4liOXGLkHypn/qU+jvfWSCYYLA==,
      }

  "@esbuild-kit/core-utils@3.3.2":
    resolution:
      {
        integrity: sha512-sPRAnw9CdSsRmEtnsl2WXWdyquogVpB3yZ3dgwJfe8zrOzTsV7cJvmwrKVa+0ma5BoiGJ+BoqkMvawbayKUsqQ==,
      }

  "@esbuild-kit/esm-loader@2.6.5":
    resolution:
      {
        integrity: sha512-FxEMIkJKnodyA1OaCUoEvbYRkoZlLZ4d/eXFu9Fh8CbBBgP5EmZxrfTRyN0qpXZ4vOvqnE5YdRdcrmUUXuU+dA==,
      }

  "@esbuild/aix-ppc64@0.25.12":
    resolution:
      {
        integrity: sha512-Hhmwd6CInZ3dwpuGTF8fJG6yoWmsToE+vYgD4nytZVxcu1ulHpUQRAB1UJ8+N1Am3Mz4+xOByoQoSZf4D+CpkA==,
      }
    engines: { node: ">=18" }
    cpu: [ppc64]
    os: [aix]

  "@esbuild/aix-ppc64@0.28.2":
    resolution:
      {
        integrity: sha512-XExcO+dvLKvVtNTibSTBej1NCAbaGhWn9Ww1ZPx80qsahhPFe/8jgWP0IchNe0F3HwkU7n8ejhH8bjonqht8mQ==,
      }
    engines: { node: ">=18" }
    cpu: [ppc64]
    os: [aix]

  "@esbuild/android-arm64@0.18.20":
    resolution:
      {
        integrity: sha512-Nz4rJcchGDtENV0eMKUNa6L12zz2zBDXuhj/Vjh18zGqB44Bi7MBMSXjgunJgjRhCmKOjnPuZp4Mb6OKqtMHLQ==,
      }
    engines: { node: ">=12" }
    cpu: [arm64]
    os: [android]

  "@esbuild/android-arm64@0.25.12":
    resolution:
      {
        integrity: sha512-6AAmLG7zwD1Z159jCKPvAxZd4y/VTO0VkprYy+3N2FtJ8+BQWFXU+OxARIwA46c5tdD9SsKGZ/1ocqBS/gAKHg==,
      }
    engines: { node: ">=18" }
    cpu: [arm64]
    os: [android]

  "@esbuild/android-arm64@0.28.2":
    resolution:
      {
        integrity: sha512-5YfKeeI8qWfBZIX+u2xZC3Zlb3Os/gLS2sbEKM+I4ZOcsWmHS2WLysCcQZDAFRslDUU5Oiq44gf6PYN1vGwG5A==,
      }
    engines: { node: ">=18" }
    cpu: [arm64]
    os: [android]

  "@esbuild/android-arm@0.18.20":
    resolution:
      {
        integrity: sha512-fyi7TDI/ijKKNZTUJAQqiG5T7YjJXgnzkURqmGj13C6dCqckZBLdl4h7bkhHt/t0WP+zO9/zwroDvANaOqO5Sw==,
      }
    engines: { node: ">=12" }
    cpu: [arm]
    os: [android]

  "@esbuild/android-arm@0.25.12":
    resolution:
      {
        integrity: sha512-VJ+sKvNA/GE7Ccacc9Cha7bpS8nyzVv0jdVgwNDaR4gDMC/2TTRc33Ip8qrNYUcpkOHUT5OZ0bUcNNVZQ9RLlg==,
      }
    engines: { node: ">=18" }
    cpu: [arm]
    os: [android]

  "@esbuild/android-arm@0.28.2":
    resolution:
      {
        integrity: sha512-kXXoiPVVGQcnIYGOeaovwOURpniDBpSq4A03qkQ+BMQqtGG6HYap3xne9C1O1yo4TR3qxlCX5IqqmX6fFo2Lqg==,
      }
    engines: { node: ">=18" }
    cpu: [arm]
    os: [android]

  "@esbuild/android-x64@0.18.20":
    resolution:
      {
        integrity: sha512-8GDdlePJA8D6zlZYJV/jnrRAi6rOiNaCC/JclcXpB+KIuvfBN4owLtgzY2bsxnx666XjJx2kDPUmnTtR8qKQUg==,
      }
    engines: { node: ">=12" }
    cpu: [x64]
    os: [android]

  "@esbuild/android-x64@0.25.12":
    resolution:
      {
        integrity: sha512-5jbb+2hhDHx5phYR2By8GTWEzn6I9UqR11Kwf22iKbNpYrsmRB18aX/9ivc5cabcUiAT/wM+YIZ6SG9QO6a8kg==,
      }
    engines: { node: ">=18" }
    cpu: [x64]
    os: [android]

  "@esbuild/android-x64@0.28.2":
    resolution:
      {
        integrity: sha512-O387ite7SzUyCcy3JQX4P4bLtEA7bLLkx+esve5JHnyYfNTxcVpXZo9jhdB0lTKN44gztELTdU7nS8Nr16Fs1Q==,
      }
    engines: { node: ">=18" }
    cpu: [x64]
    os: [android]

  "@esbuild/darwin-arm64@0.18.20":
    resolution:
      {
        integrity: sha512-bxRHW5kHU38zS2lPTPOyuyTm+S+eobPUnTNkdJEfAddYgEcll4xkT8DB9d2008DtTbl7uJag2HuE5NZAZgnNEA==,
      }
    engines: { node: ">=12" }
    cpu: [arm64]
    os: [darwin]

  "@esbuild/darwin-arm64@0.25.12":
    resolution:
      {
        integrity: sha512-N3zl+lxHCifgIlcMUP5016ESkeQjLj/959RxxNYIthIg+CQHInujFuXeWbWMgnTo4cp5XVHqFPmpyu9J65C1Yg==,
      }
    engines: { node: ">=18" }
    cpu: [arm64]
    os: [darwin]

  "@esbuild/darwin-arm64@0.28.2":
    resolution:
      {
        integrity: sha512-n4KqkOQrraxHJcgjM1RvwbigfQKIKJVpM7xp+KsxiyUSrRdIXnt73VhrPAx0fV44hgfmIVKjxMN9J1t5jySVkw==,
      }
    engines: { node: ">=18" }
    cpu: [arm64]
    os: [darwin]

  "@esbuild/darwin-x64@0.18.20":
    resolution:
      {
        integrity: sha512-pc5gxlMDxzm513qPGbCbDukOdsGtKhfxD1zJKXjCCcU7ju50O7MeAZ8c4krSJcOIJGFR+qx21yMMVYwiQvyTyQ==,
      }
    engines: { node: ">=12" }
    cpu: [x64]
    os: [darwin]

  "@esbuild/darwin-x64@0.25.12":
    resolution:
      {
        integrity: sha512-HQ9ka4Kx21qHXwtlTUVbKJOAnmG1ipXhdWTmNXiPzPfWKpXqASVcWdnf2bnL73wgjNrFXAa3yYvBSd9pzfEIpA==,
      }
    engines: { node: ">=18" }
    cpu: [x64]
    os: [darwin]

  "@esbuild/darwin-x64@0.28.2":
    resolution:
      {
        integrity: sha512-uq6suIWYP37qzGddBKPw5QEQPi6HiLGsO7UmkpfyaYNQ3D+rN6w6WfwH+nuqcGXWvawGwxOEroO4YGnFh95azw==,
      }
    engines: { node: ">=18" }
    cpu: [x64]
    os: [darwin]

  "@esbuild/freebsd-arm64@0.18.20":
    resolution:
      {
        integrity: sha512-yqDQHy4QHevpMAaxhhIwYPMv1NECwOvIpGCZkECn8w2WFHXjEwrBn3CeNIYsibZ/iZEUemj++M26W3cNR5h+Tw==,
      }
    engines: { node: ">=12" }
    cpu: [arm64]
    os: [freebsd]

  "@esbuild/freebsd-arm64@0.25.12":
    resolution:
      {
        integrity: sha512-gA0Bx759+7Jve03K1S0vkOu5Lg/85dou3EseOGUes8flVOGxbhDDh/iZaoek11Y8mtyKPGF3vP8XhnkDEAmzeg==,
      }
    engines: { node: ">=18" }
    cpu: [arm64]
    os: [freebsd]

  "@esbuild/freebsd-arm64@0.28.2":
    resolution:
      {
        integrity: sha512-n+I0BTSRIoy+d6RPKnEVwql5UwBJolytvY4mAOIEJorKlqgPII8ix6slVVrfZ5Tnj7glIZvloylbB/EJPMWEXw==,
      }
    engines: { node: ">=18" }
    cpu: [arm64]
    os: [freebsd]

  "@esbuild/freebsd-x64@0.18.20":
    resolution:
      {
        integrity: sha512-tgWRPPuQsd3RmBZwarGVHZQvtzfEBOreNuxEMKFcd5DaDn2PbBxfwLcj4+aenoh7ctXcbXmOQIn8HI6mCSw5MQ==,
      }
    engines: { node: ">=12" }
    cpu: [x64]
    os: [freebsd]

  "@esbuild/freebsd-x64@0.25.12":
    resolution:
      {
        integrity: sha512-TGbO26Yw2xsHzxtbVFGEXBFH0FRAP7gtcPE7P5yP7wGy7cXK2oO7RyOhL5NLiqTlBh47XhmIUXuGciXEqYFfBQ==,
      }
    engines: { node: ">=18" }
    cpu: [x64]
    os: [freebsd]

  "@esbuild/freebsd-x64@0.28.2":
    resolution:
      {
        integrity: sha512-78XJTJkvPs0kz2w61301PJjXl4g7q3JqiYMZ/M/yVI73EHBrCRTgkhu9oqG7vPqq+a/yadEW8aD+agKlk5xrmg==,
      }
    engines: { node: ">=18" }
    cpu: [x64]
    os: [freebsd]

  "@esbuild/linux-arm64@0.18.20":
    resolution:
      {
        integrity: sha512-2YbscF+UL7SQAVIpnWvYwM+3LskyDmPhe31pE7/aoTMFKKzIc9lLbyGUpmmb8a8AixOL61sQ/mFh3jEjHYFvdA==,
      }
    engines: { node: ">=12" }
    cpu: [arm64]
    os: [linux]

  "@esbuild/linux-arm64@0.25.12":
    resolution:
      {
        integrity: sha512-8bwX7a8FghIgrupcxb4aUmYDLp8pX06rGh5HqDT7bB+8Rdells6mHvrFHHW2JAOPZUbnjUpKTLg6ECyzvas2AQ==,
      }
    engines: { node: ">=18" }
    cpu: [arm64]
    os: [linux]

  "@esbuild/linux-arm64@0.28.2":
    resolution:
      {
        integrity: sha512-pW4AC0P3it8c7do9MVM4p51FzHzdM/TZrerurgRcHJ2WTa1VQ1CIq18xncfpBJw4ojkiZZrKW2yIBWBP92j6Ug==,
      }
    engines: { node: ">=18" }
    cpu: [arm64]
    os: [linux]

  "@esbuild/linux-arm@0.18.20":
    resolution:
      {
        integrity: sha512-/5bHkMWnq1EgKr1V+Ybz3s1hWXok7mDFUMQ4cG10AfW3wL02PSZi5kFpYKrptDsgb2WAJIvRcDm+qIvXf/apvg==,
      }
    engines: { node: ">=12" }
    cpu: [arm]
    os: [linux]

  "@esbuild/linux-arm@0.25.12":
    resolution:
      {
        integrity: sha512-lPDGyC1JPDou8kGcywY0YILzWlhhnRjdof3UlcoqYmS9El818LLfJJc3PXXgZHrHCAKs/Z2SeZtDJr5MrkxtOw==,
      }
    engines: { node: ">=18" }
    cpu: [arm]
    os: [linux]

  "@esbuild/linux-arm@0.28.2":
    resolution:
      {
        integrity: sha512-XlDnu2q5yoqems+xay6wSAcg9DDD7K9RLKZEBOMZm3ckNpJBvOX20tSfby8KfrrhINDyv9V2YVZKY/SpoGJI8w==,
      }
    engines: { node: ">=18" }
    cpu: [arm]
    os: [linux]

  "@esbuild/linux-ia32@0.18.20":
    resolution:
      {
        integrity: sha512-P4etWwq6IsReT0E1KHU40bOnzMHoH73aXp96Fs8TIT6z9Hu8G6+0SHSw9i2isWrD2nbx2qo5yUqACgdfVGx7TA==,
      }
    engines: { node: ">=12" }
    cpu: [ia32]
    os: [linux]

  "@esbuild/linux-ia32@0.25.12":
    resolution:
      {
        integrity: sha512-0y9KrdVnbMM2/vG8KfU0byhUN+EFCny9+8g202gYqSSVMonbsCfLjUO+rCci7pM0WBEtz+oK/PIwHkzxkyharA==,
      }
    engines: { node: ">=18" }
    cpu: [ia32]
    os: [linux]

  "@esbuild/linux-ia32@0.28.2":
    resolution:
      {
        integrity: sha512-CYbnj78HsIeA+DhgUKgFCfvNsTHFhMMrinUrMZpDXJXKN8T3XViTZ/+wtHeVxEWY8ewSzTFN+nRmSwO2tZaLUQ==,
      }
    engines: { node: ">=18" }
    cpu: [ia32]
    os: [linux]

  "@esbuild/linux-loong64@0.18.20":
    resolution:
      {
        integrity: sha512-nXW8nqBTrOpDLPgPY9uV+/1DjxoQ7DoB2N8eocyq8I9XuqJ7BiAMDMf9n1xZM9TgW0J8zrquIb/A7s3BJv7rjg==,
      }
    engines: { node: ">=12" }
    cpu: [loong64]
    os: [linux]

  "@esbuild/linux-loong64@0.25.12":
    resolution:
      {
        integrity: sha512-h///Lr5a9rib/v1GGqXVGzjL4TMvVTv+s1DPoxQdz7l/AYv6LDSxdIwzxkrPW438oUXiDtwM10o9PmwS/6Z0Ng==,
      }
    engines: { node: ">=18" }
    cpu: [loong64]
    os: [linux]

  "@esbuild/linux-loong64@0.28.2":
    resolution:
      {
        integrity: sha512-buwkd8nsph4R+ajRvw0qM5Hja/TXQow3ptzWO2EbG/cqcIkHloRrdlBtQlshyYGTNFvfkfJ5tpPLVkY4DtsPfQ==,
      }
    engines: { node: ">=18" }
    cpu: [loong64]
    os: [linux]

  "@esbuild/linux-mips64el@0.18.20":
    resolution:
      {
        integrity: sha512-d5NeaXZcHp8PzYy5VnXV3VSd2D328Zb+9dEq5HE6bw6+N86JVPExrA6O68OPwobntbNJ0pzCpUFZTo3w0GyetQ==,
      }
    engines: { node: ">=12" }
    cpu: [mips64el]
    os: [linux]

  "@esbuild/linux-mips64el@0.25.12":
    resolution:
      {
        integrity: sha512-iyRrM1Pzy9GFMDLsXn1iHUm18nhKnNMWscjmp4+hpafcZjrr2WbT//d20xaGljXDBYHqRcl8HnxbX6uaA/eGVw==,
      }
    engines: { node: ">=18" }
    cpu: [mips64el]
    os: [linux]

  "@esbuild/linux-mips64el@0.28.2":
    resolution:
      {
        integrity: sha512-ZVykbDyk7519VwiNb9Lcj9m8XM6v5V9uKPvrEMkkEedVewf+0itkhahp4HDpgERXhwLRpWFypsGbG/J8s0QjJA==,
      }
    engines: { node: ">=18" }
    cpu: [mips64el]
    os: [linux]

  "@esbuild/linux-ppc64@0.18.20":
    resolution:
      {
        integrity: sha512-WHPyeScRNcmANnLQkq6AfyXRFr5D6N2sKgkFo2FqguP44Nw2eyDlbTdZwd9GYk98DZG9QItIiTlFLHJHjxP3FA==,
      }
    engines: { node: ">=12" }
    cpu: [ppc64]
    os: [linux]

  "@esbuild/linux-ppc64@0.25.12":
    resolution:
      {
        integrity: sha512-9meM/lRXxMi5PSUqEXRCtVjEZBGwB7P/D4yT8UG/mwIdze2aV4Vo6U5gD3+RsoHXKkHCfSxZKzmDssVlRj1QQA==,
      }
    engines: { node: ">=18" }
    cpu: [ppc64]
    os: [linux]

  "@esbuild/linux-ppc64@0.28.2":
    resolution:
      {
        integrity: sha512-CAXl+Dtd9UUuJd8pKKdwh6MLm3MUMiqMPmhZ3tTSXPqfyQ3vDl6R5hZdZ/kYojK4ofXtdfSv1tFq8XzWx3heNQ==,
      }
    engines: { node: ">=18" }
    cpu: [ppc64]
    os: [linux]

  "@esbuild/linux-riscv64@0.18.20":
    resolution:
      {
        integrity: sha512-WSxo6h5ecI5XH34KC7w5veNnKkju3zBRLEQNY7mv5mtBmrP/MjNBCAlsM2u5hDBlS3NGcTQpoBvRzqBcRtpq1A==,
      }
    engines: { node: ">=12" }
    cpu: [riscv64]
    os: [linux]

  "@esbuild/linux-riscv64@0.25.12":
    resolution:
      {
        integrity: sha512-Zr7KR4hgKUpWAwb1f3o5ygT04MzqVrGEGXGLnj15YQDJErYu/BGg+wmFlIDOdJp0PmB0lLvxFIOXZgFRrdjR0w==,
      }
    engines: { node: ">=18" }
    cpu: [riscv64]
    os: [linux]

  "@esbuild/linux-riscv64@0.28.2":
    resolution:
      {
        integrity: sha512-GeXCej4IQtU1B+QlDV8W/RRvbzI3O/Stss+/bCXv4lZls5WGRtu2a+3JkA3i4qIUlMXpcHebWpF8AkJhATowuA==,
      }
    engines: { node: ">=18" }
    cpu: [riscv64]
    os: [linux]

  "@esbuild/linux-s390x@0.18.20":
    resolution:
      {
        integrity: sha512-+8231GMs3mAEth6Ja1iK0a1sQ3ohfcpzpRLH8uuc5/KVDFneH6jtAJLFGafpzpMRO6DzJ6AvXKze9LfFMrIHVQ==,
      }
    engines: { node: ">=12" }
    cpu: [s390x]
    os: [linux]

  "@esbuild/linux-s390x@0.25.12":
    resolution:
      {
        integrity: sha512-MsKncOcgTNvdtiISc/jZs/Zf8d0cl/t3gYWX8J9ubBnVOwlk65UIEEvgBORTiljloIWnBzLs4qhzPkJcitIzIg==,
      }
    engines: { node: ">=18" }
    cpu: [s390x]
    os: [linux]

  "@esbuild/linux-s390x@0.28.2":
    resolution:
      {
        integrity: sha512-3H1weTYZPxt/WOhByszQZybS9w5lKzUn1FDMsgEChbHWQwHYQQRfBxgCcZvPhjHfKyJjIievvMmEUawJrdY9Dg==,
      }
    engines: { node: ">=18" }
    cpu: [s390x]
    os: [linux]

  "@esbuild/linux-x64@0.18.20":
    resolution:
      {
        integrity: sha512-UYqiqemphJcNsFEskc73jQ7B9jgwjWrSayxawS6UVFZGWrAAtkzjxSqnoclCXxWtfwLdzU+vTpcNYhpn43uP1w==,
      }
    engines: { node: ">=12" }
    cpu: [x64]
    os: [linux]

  "@esbuild/linux-x64@0.25.12":
    resolution:
      {
        integrity: sha512-uqZMTLr/zR/ed4jIGnwSLkaHmPjOjJvnm6TVVitAa08SLS9Z0VM8wIRx7gWbJB5/J54YuIMInDquWyYvQLZkgw==,
      }
    engines: { node: ">=18" }
    cpu: [x64]
    os: [linux]

  "@esbuild/linux-x64@0.28.2":
    resolution:
      {
        integrity: sha512-4xTZr1FUmSoQW4XIWmit3tzQrUTZM+N3P0XV8xROKYF50XfI7xeO90+1bZvNwxIufQ9hDQVRJH5YhgPVF8A/HQ==,
      }
    engines: { node: ">=18" }
    cpu: [x64]
    os: [linux]

  "@esbuild/netbsd-arm64@0.25.12":
    resolution:
      {
        integrity: sha512-xXwcTq4GhRM7J9A8Gv5boanHhRa/Q9KLVmcyXHCTaM4wKfIpWkdXiMog/KsnxzJ0A1+nD+zoecuzqPmCRyBGjg==,
      }
    engines: { node: ">=18" }
    cpu: [arm64]
    os: [netbsd]

  "@esbuild/netbsd-arm64@0.28.2":
    resolution:
      {
        integrity: sha512-sSATRjPeDBg3pdgHoQfoYBob11Kk1FGa9lui5RIHZCoCkJa9QKlvl3/vKz2usCmYYjs7ymJR/2Nnsqe+Hjt5nw==,
      }
    engines: { node: ">=18" }
    cpu: [arm64]
    os: [netbsd]

  "@esbuild/netbsd-x64@0.18.20":
    resolution:
      {
        integrity: sha512-iO1c++VP6xUBUmltHZoMtCUdPlnPGdBom6IrO4gyKPFFVBKioIImVooR5I83nTew5UOYrk3gIJhbZh8X44y06A==,
      }
    engines: { node: ">=12" }
    cpu: [x64]
    os: [netbsd]

  "@esbuild/netbsd-x64@0.25.12":
    resolution:
      {
        integrity: sha512-Ld5pTlzPy3YwGec4OuHh1aCVCRvOXdH8DgRjfDy/oumVovmuSzWfnSJg+VtakB9Cm0gxNO9BzWkj6mtO1FMXkQ==,
      }
    engines: { node: ">=18" }
    cpu: [x64]
    os: [netbsd]

  "@esbuild/netbsd-x64@0.28.2":
    resolution:
      {
        integrity: sha512-lqnzCV+mM0gIADaKihiCg6ifgfU2L3h5E33rNQBN1Y4MaVGnzryzmvvf7UHxprpQdE8hpqLolJ9Rl+SkIRDpyw==,
      }
    engines: { node: ">=18" }
    cpu: [x64]
    os: [netbsd]

  "@esbuild/openbsd-arm64@0.25.12":
    resolution:
      {
        integrity: sha512-fF96T6KsBo/pkQI950FARU9apGNTSlZGsv1jZBAlcLL1MLjLNIWPBkj5NlSz8aAzYKg+eNqknrUJ24QBybeR5A==,
      }
    engines: { node: ">=18" }
    cpu: [arm64]
    os: [openbsd]

  "@esbuild/openbsd-arm64@0.28.2":
    resolution:
      {
        integrity: sha512-AL2qJILH7lNjrDmCQDvdxMfAUIv8KMNZOvrwAQ8i8//ntL9FflhOyMJ8OZSMBb8/AWXe3/5v5S20y3zCoZWKoQ==,
      }
    engines: { node: ">=18" }
    cpu: [arm64]
    os: [openbsd]

  "@esbuild/openbsd-x64@0.18.20":
    resolution:
      {
        integrity: sha512-e5e4YSsuQfX4cxcygw/UCPIEP6wbIL+se3sxPdCiMbFLBWu0eiZOJ7WoD+ptCLrmjZBK1Wk7I6D/I3NglUGOxg==,
      }
    engines: { node: ">=12" }
    cpu: [x64]
    os: [openbsd]

  "@esbuild/openbsd-x64@0.25.12":
    resolution:
      {
        integrity: sha512-MZyXUkZHjQxUvzK7rN8DJ3SRmrVrke8ZyRusHlP+kuwqTcfWLyqMOE3sScPPyeIXN/mDJIfGXvcMqCgYKekoQw==,
      }
    engines: { node: ">=18" }
    cpu: [x64]
    os: [openbsd]

  "@esbuild/openbsd-x64@0.28.2":
    resolution:
      {
        integrity: sha512-QtiuPytchRyC4rwUKhexJdQKvDuZ6hWloi3igqPQNUJCS1/v9EiO3UTOXR6A3FoMo4fnAKbWJdqaIwhOzh8qEw==,
      }
    engines: { node: ">=18" }
    cpu: [x64]
    os: [openbsd]

  "@esbuild/openharmony-arm64@0.25.12":
    resolution:
      {
        integrity: sha512-rm0YWsqUSRrjncSXGA7Zv78Nbnw4XL6/dzr20cyrQf7ZmRcsovpcRBdhD43Nuk3y7XIoW2OxMVvwuRvk9XdASg==,
      }
    engines: { node: ">=18" }
    cpu: [arm64]
    os: [openharmony]

  "@esbuild/openharmony-arm64@0.28.2":
    resolution:
      {
        integrity: sha512-WkhYDmpTjLvGlScA1rwjRUmhl4k8oXR3cIbtqWmELgU/dFeHHlEllxDvdWcNJV9rbzCexB5vz8gtNewWLgCT7Q==,
      }
    engines: { node: ">=18" }
    cpu: [arm64]
    os: [openharmony]

  "@esbuild/sunos-x64@0.18.20":
    resolution:
      {
        integrity: sha512-kDbFRFp0YpTQVVrqUd5FTYmWo45zGaXe0X8E1G/LKFC0v8x0vWrhOWSLITcCn63lmZIxfOMXtCfti/RxN/0wnQ==,
      }
    engines: { node: ">=12" }
    cpu: [x64]
    os: [sunos]

  "@esbuild/sunos-x64@0.25.12":
    resolution:
      {
        integrity: sha512-3wGSCDyuTHQUzt0nV7bocDy72r2lI33QL3gkDNGkod22EsYl04sMf0qLb8luNKTOmgF/eDEDP5BFNwoBKH441w==,
      }
    engines: { node: ">=18" }
    cpu: [x64]
    os: [sunos]

  "@esbuild/sunos-x64@0.28.2":
    resolution:
      {
        integrity: sha512-GPMSkTOtMnv2U2F8gxe4Io6qmVs+YKyp832Etqqxr0hFngmXQ3rzwytelm3GIn7T4VviRUlf3sOgBOiTdvaf7g==,
      }
    engines: { node: ">=18" }
    cpu: [x64]
    os: [sunos]

  "@esbuild/win32-arm64@0.18.20":
    resolution:
      {
        integrity: sha512-ddYFR6ItYgoaq4v4JmQQaAI5s7npztfV4Ag6NrhiaW0RrnOXqBkgwZLofVTlq1daVTQNhtI5oieTvkRPfZrePg==,
      }
    engines: { node: ">=12" }
    cpu: [arm64]
    os: [win32]

  "@esbuild/win32-arm64@0.25.12":
    resolution:
      {
        integrity: sha512-rMmLrur64A7+DKlnSuwqUdRKyd3UE7oPJZmnljqEptesKM8wx9J8gx5u0+9Pq0fQQW8vqeKebwNXdfOyP+8Bsg==,
      }
    engines: { node: ">=18" }
    cpu: [arm64]
    os: [win32]

  "@esbuild/win32-arm64@0.28.2":
    resolution:
      {
        integrity: sha512-PIhhEkE9uPBleRBrQEJpUn7MBnibZzbGzYWPmY3x+YoVg/95zbjB4CxPPOQ8l5tYYM4mMaCthF8/1DIfBQQyWQ==,
      }
    engines: { node: ">=18" }
    cpu: [arm64]
    os: [win32]

  "@esbuild/win32-ia32@0.18.20":
    resolution:
      {
        integrity: sha512-Wv7QBi3ID/rROT08SABTS7eV4hX26sVduqDOTe1MvGMjNd3EjOz4b7zeexIR62GTIEKrfJXKL9LFxTYgkyeu7g==,
      }
    engines: { node: ">=12" }
    cpu: [ia32]
    os: [win32]

  "@esbuild/win32-ia32@0.25.12":
    resolution:
      {
        integrity: sha512-HkqnmmBoCbCwxUKKNPBixiWDGCpQGVsrQfJoVGYLPT41XWF8lHuE5N6WhVia2n4o5QK5M4tYr21827fNhi4byQ==,
      }
    engines: { node: ">=18" }
    cpu: [ia32]
    os: [win32]

  "@esbuild/win32-ia32@0.28.2":
    resolution:
      {
        integrity: sha512-YmJbfTlvU7Sdn9BB+4PRES4oB6pxgS37MAONj+hBr/cpXS1aBPKXxNnDbu+QCWPj0o9dgyxeq79g6c5P8KeuYA==,
      }
    engines: { node: ">=18" }
    cpu: [ia32]
    os: [win32]

  "@esbuild/win32-x64@0.18.20":
    resolution:
      {
        integrity: sha512-kTdfRcSiDfQca/y9QIkng02avJ+NCaQvrMejlsB3RRv5sE9rRoeBPISaZpKxHELzRxZyLvNts1P27W3wV+8geQ==,
      }
    engines: { node: ">=12" }
    cpu: [x64]
    os: [win32]

  "@esbuild/win32-x64@0.25.12":
    resolution:
      {
        integrity: sha512-alJC0uCZpTFrSL0CCDjcgleBXPnCrEAhTBILpeAp7M/OFgoqtAetfBzX0xM00MUsVVPpVjlPuMbREqnZCXaTnA==,
      }
    engines: { node: ">=18" }
    cpu: [x64]
    os: [win32]

  "@esbuild/win32-x64@0.28.2":
    resolution:
      {
        integrity: sha512-5ebpxr3nWMzrL/rnUI755Jkuee0bHL/Gq0WTF9lvcpv73wAp5eu8MfBUgWK9bhWvZjj7yX8etf/8tI8Ney695g==,
      }
    engines: { node: ">=18" }
    cpu: [x64]
    os: [win32]

  "@img/colour@1.1.0":
    resolution:
      {
        integrity: sha512-Td76q7j57o/tLVdgS746cYARfSyxk8iEfRxewL9h4OMzYhbW4TAcppl0mT4eyqXddh6L/jwoM75mo7ixa/pCeQ==,
      }
    engines: { node: ">=18" }

  "@img/sharp-darwin-arm64@0.35.6":
    resolution:
      {
        integrity: sha512-KYADSb7k/uEBsH4qROTt7d3Kyw/6EhJ7U3cfAnS3lNLahelMWpLkCNkkYQEcC0fvo2B5v4zbRS+iNvcARKS57A==,
      }
    engines: { node: ">=20.9.0" }
    cpu: [arm64]
    os: [darwin]

  "@img/sharp-darwin-x64@0.35.6":
    resolution:
      {
        integrity: sha512-JmPryNzWaIMVgJp0wtGH9Cnzg2y9iZBCh0ZpydpjX81GrrJ6TV5fdZ2iqY/41dzXZNi7zUfNCrOEO/gyxb9WzA==,
      }
    engines: { node: ">=20.9.0" }
    cpu: [x64]
    os: [darwin]

  "@img/sharp-freebsd-wasm32@0.35.6":
    resolution:
      {
        integrity: sha512-LJKJXPzEEodPm/sxojGM3Hyw+ZRLEyiGWb7kbFSKp45Myu5z6Nz8AtXvPxRPYLqrovf57fVx2vMJjp8QpyK1kw==,
      }
    engines: { node: ">=20.9.0" }
    os: [freebsd]

  "@img/sharp-libvips-darwin-arm64@1.3.5":
    resolution:
      {
        integrity: sha512-MJiGpG6czDeMzK6UdnrrCLYJEouGtLtsqiZZK8MOk0i+GPuKQ+lcpt7Hdi28h5Q0PLGpgTSm1AdWtAxSn6CD+A==,
      }
    cpu: [arm64]
    os: [darwin]

  "@img/sharp-libvips-darwin-x64@1.3.5":
    resolution:
      {
        integrity: sha512-jFJxbGYWkY2heVwjNBMGq0C3p/iXO185mnTXXHmMsSU++/gUJRKRaeyEkNXAMq4/G5S+0wgI9cgJi6uPI+N1xw==,
      }
    cpu: [x64]
    os: [darwin]

  "@img/sharp-libvips-linux-arm64@1.3.5":
    resolution:
      {
        integrity: sha512-uobFASVW42cKPBb+Vzk/ISzq9POzJ2BurZFvZqamTctzBxcAHc8mOBg3m+kxywHoDaOFziZeTg6uCcMv3s3vkA==,
      }
    cpu: [arm64]
    os: [linux]
    libc: [glibc]

  "@img/sharp-libvips-linux-arm@1.3.5":
    resolution:
      {
        integrity: sha512-rxz62CIW3nu8nVQtjNzLsxU3I590vF3KyD5WIlGAxkFRAF8SRgCxuwJDxMUDFoRXDohHFuBO9l3KNOBY4FfPzQ==,
      }
    cpu: [arm]
    os: [linux]
    libc: [glibc]

  "@img/sharp-libvips-linux-ppc64@1.3.5":
    resolution:
      {
        integrity: sha512-GGNQrxW1GlzSrAYU1s0e6Uf8w24xefGnqxdeC5nebMq/3vG5zhn1nejvUOEmCP97K2W8OnE3jkz+mJiYZonR9g==,
      }
    cpu: [ppc64]
    os: [linux]
    libc: [glibc]

  "@img/sharp-libvips-linux-riscv64@1.3.5":
    resolution:
      {
        integrity: sha512-GPkVkpYZ0SUIntq4rVW5rdw9MDYCMHnRk4rk7jUb9kyBHaK4hZIyzaco5c4scbcOrihrx00ju2moYIVwaQb76g==,
      }
    cpu: [riscv64]
    os: [linux]
    libc: [glibc]

  "@img/sharp-libvips-linux-s390x@1.3.5":
    resolution:
      {
        integrity: sha512-euEyiYAiYzQsQaMiD2ozdHIhv6z7zpQAQ/+DF4U+rK+WX5O/HOtoUG4gzE9RDG3SnH14fjmb0doIETOmSXIXnQ==,
      }
    cpu: [s390x]
    os: [linux]
    libc: [glibc]

  "@img/sharp-libvips-linux-x64@1.3.5":
    resolution:
      {
        integrity: sha512-3VGDsRGFGVidz6AIeLWYxNlo6yZizVkEr0O3dgex6rsNHtCm6jgIj6bseSfOamn8Nq/Hcw6JZ9TxTT5ASjy+Sg==,
      }
    cpu: [x64]
    os: [linux]
    libc: [glibc]

  "@img/sharp-libvips-linuxmusl-arm64@1.3.5":
    resolution:
      {
        integrity: sha512-9HL8D3phclHet2O7tYDc2iCvXWwK53K2Aq8vAhyRP0sGlaaPkNrjPSIHB0Zv70OV/k2XEOfM/R/TOQZf5YqTuA==,
      }
    cpu: [arm64]
    os: [linux]
    libc: [musl]

  "@img/sharp-libvips-linuxmusl-x64@1.3.5":
    resolution:
      {
        integrity: sha512-jqKulDPZucLJvnGhItA8h48eIiV8NbN5pPhYfv2KOYAA7JhuKSLIyrkhXcSoOpeTGpp6M9ALEPWR3WSD1lWTFg==,
      }
    cpu: [x64]
    os: [linux]
    libc: [musl]

  "@img/sharp-linux-arm64@0.35.6":
    resolution:
      {
        integrity: sha512-XcdFuf3VFqBnbe6GzK2HJVrm4qxZFjvVt7MUO3+kIY2vVVt92/6RgnFlyYPr2jIMMYh2L0u3y6Cu51W+vlDeXg==,
      }
    engines: { node: ">=20.9.0" }
    cpu: [arm64]
    os: [linux]
    libc: [glibc]

  "@img/sharp-linux-arm@0.35.6":
    resolution:
      {
        integrity: sha512-Bt+upJ9wz8U77LRFAX+Js8m4YV77rSJzQaproiujWp+iuGixrb5K7fiB45r4z6Ggr2bNKtwOTAAYz/QwfLtGjw==,
      }
    engines: { node: ">=20.9.0" }
    cpu: [arm]
    os: [linux]
    libc: [glibc]

  "@img/sharp-linux-ppc64@0.35.6":
    resolution:
      {
        integrity: sha512-kjOL3DyNNtMZp/yMMNjak5F0LrAB0tdkI23mq5vLBqKBbT/z4+Xm3BIt588j/1OIuj2/zT37B6HuuL65KLDUJQ==,
      }
    engines: { node: ">=20.9.0" }
    cpu: [ppc64]
    os: [linux]
    libc: [glibc]

  "@img/sharp-linux-riscv64@0.35.6":
    resolution:
      {
        integrity: sha512-Py3xmzx9Kdfon125Y8mhUxty+8HT002EZvXpO/5ChlBUssL7/wTsdioqe90ssgcKUacBIY6XPWDCNy3ga3vO7g==,
      }
    engines: { node: ">=20.9.0" }
    cpu: [riscv64]
    os: [linux]
    libc: [glibc]

  "@img/sharp-linux-s390x@0.35.6":
    resolution:
      {
        integrity: sha512-zaUowlVkx7BNhLh4FwTiR3rPK24BzgdS31V2FBdYZPVPqCjevlWj+UyoEvAjUEsaVAIBBWvJ3ykExLgMAIz/rQ==,
      }
    engines: { node: ">=20.9.0" }
    cpu: [s390x]
    os: [linux]
    libc: [glibc]

  "@img/sharp-linux-x64@0.35.6":
    resolution:
      {
        integrity: sha512-z3/TzV7HWy04uyYKJwZPoUIbiKeFhDZCfDbnSs8QidcXNT+EIWm5TqveYCRqcpN3prdZsG4rp58ImdPZXmeKQQ==,
      }
    engines: { node: ">=20.9.0" }
    cpu: [x64]
    os: [linux]
    libc: [glibc]

  "@img/sharp-linuxmusl-arm64@0.35.6":
    resolution:
      {
        integrity: sha512-1Zm1Fls7MArY5PYUDb9NXjm12oKCmhMoT0gd2u+gIzzXURtEe00Z7iBOYmgHmeSOk2vnQt1mQ73wvnRoWLT5Ag==,
      }
    engines: { node: ">=20.9.0" }
    cpu: [arm64]
    os: [linux]
    libc: [musl]

  "@img/sharp-linuxmusl-x64@0.35.6":
    resolution:
      {
        integrity: sha512-PW4giS1EckJ9xRssMaqByoapbipIlHqeisneFxzyMfe6DzWm7l0n7P/6pYXisNKVG0YCLpGi2O7SHlap0qn7Fg==,
      }
    engines: { node: ">=20.9.0" }
    cpu: [x64]
    os: [linux]
    libc: [musl]

  "@img/sharp-wasm32@0.35.6":
    resolution:
      {
        integrity: sha512-rHnklXQRJbyqcbSXK6mKSep9M9XM70xtiYQfwmlgzlWDgXutzvDXRL8Si2lYleuypW1VENqZoupsiKJEaS0kjg==,
      }
    engines: { node: ">=20.9.0" }

  "@img/sharp-webcontainers-wasm32@0.35.6":
    resolution:
      {
        integrity: sha512-N7Bw58M1wpNGLdW7i0PQ79Mrp9btFePJEee68kD1ucxBcMbEwbQHGrzClqDZ1S7eNDK5LuSqs661VwW9LilAlA==,
      }
    engines: { node: ">=20.9.0" }
    cpu: [wasm32]

  "@img/sharp-win32-arm64@0.35.6":
    resolution:
      {
        integrity: sha512-KpzGhqW+gri4DQI2qWNSWFluXyX6Ads+9I+zAvfTzBJGPV77M8fx7pNSrt/U9LiYpgQwLFxINl0QpKckYD5h3A==,
      }
    engines: { node: ">=20.9.0" }
    cpu: [arm64]
    os: [win32]

  "@img/sharp-win32-ia32@0.35.6":
    resolution:
      {
        integrity: sha512-c/6yly6sQDY0C4f95WJ798K6pkzVETMrxCoWeaZAS7G/GKdQAgJXZZ410KhTle0xsmVYn1APJgiuSERRIgX4FQ==,
      }
    engines: { node: ^20.9.0 }
    cpu: [ia32]
    os: [win32]

  "@img/sharp-win32-x64@0.35.6":
    resolution:
      {
        integrity: sha512-EUgDbmorr4LYwGXHxhioVad3HkCu3kFVuuDzIQqEKrk6XwOCxXEIgqQchMdZpzfb1rnWLa/jDlC2ZLU5hz6zNQ==,
      }
    engines: { node: ">=20.9.0" }
    cpu: [x64]
    os: [win32]

  "@next/env@16.5.2":
    resolution:
      {
        integrity: sha512-Di6JBuWuRgtuQhgECewctcqCKEu3YaPm1zXvLP62ngUPmBYRWYk9zju430k9GHcNmy9PMiWxDfUVvw33ciH42A==,
      }

  "@next/safe-image-optimization-darwin-arm64@0.0.5":
    resolution:
      {
        integrity: sha512-eLmNqQUXb15/Rxdax/VJAgumutFqlSs5pcWYFYv/34UXaI9uTaguhBcPCkSlJWzrpmtLhDWR/iF86efmmcglJA==,
      }
    cpu: [arm64]
    os: [darwin]

  "@next/safe-image-optimization-darwin-x64@0.0.5":
    resolution:
      {
        integrity: sha512-SpqHyvCK+jtk3M+59OVW03TMhBzTiCIUBsXyRljwywbY55TaihFHeh0LbIxEx4jICQ/bSP/WtaD4CzBjYqU8Jg==,
      }
    cpu: [x64]
    os: [darwin]

  "@next/safe-image-optimization-freebsd-wasm@0.0.5":
    resolution:
      {
        integrity: sha512-S/xpJgpT896h4810OAeeuktMUvpYZkufyZNmtJt1IqJ//0a/nRrDjS8gN2UZZqkdiZ26mGYQCxBj8TpObcDzHg==,
      }
    os: [freebsd]

  "@next/safe-image-optimization-linux-arm64-gnu@0.0.5":
    resolution:
      {
        integrity: sha512-pZYheG6IhQq12VBIdLtUAtbq1yPNzNQEYfqZJXqtQ1+P19rejv44Wxrtfe3JaAciOo+UTXeM+rS9FICrwWJ7/w==,
      }
    cpu: [arm64]
    os: [linux]
    libc: [glibc]

  "@next/safe-image-optimization-linux-arm64-musl@0.0.5":
    resolution:
      {
        integrity: sha512-g2lSdTmpnU2ULugbJtNhzhV669YSpPY6byzu7YV/7qV03jbqagfH8P4YimUAsh19WXNqggSYbdR1UlQ//z1n1Q==,
      }
    cpu: [arm64]
    os: [linux]
    libc: [musl]

  "@next/safe-image-optimization-linux-riscv64-gnu@0.0.5":
    resolution:
      {
        integrity: sha512-N1R6Dznkh17P0YMNCBQ51L92wEsiDP9aN8XyscAl0oCV7wUopTKLK48FY7WQRNh24jwmOOUDW7IN+QL5ULN8TA==,
      }
    cpu: [riscv64]
    os: [linux]
    libc: [glibc]

  "@next/safe-image-optimization-linux-x64-gnu@0.0.5":
    resolution:
      {
        integrity: sha512-rxBGESBTQdfisRmo+FgeQCVlPW5MQNLG3A6SSRsXNvQKO7K94jeVcauKNC/q1XVLbLxESBIyCEl8Gn766IqZiw==,
      }
    cpu: [x64]
    os: [linux]
    libc: [glibc]

  "@next/safe-image-optimization-linux-x64-musl@0.0.5":
    resolution:
      {
        integrity: sha512-KEi4amkdIZWcjhs8p1oadtcyYMJFczwgmv3yuwoCFevOf1X2Xz0nkM1zu6HFnwOUQMqnzpMaDccxBkGovbPqtg==,
      }
    cpu: [x64]
    os: [linux]
    libc: [musl]

  "@next/safe-image-optimization-webcontainers-wasm@0.0.5":
    resolution:
      {
        integrity: sha512-IhmSJ+5fTIVQW8bWqtviIQo43RZuiVmoJaCOB86Bi2tRrov1GdrFOvA9dboUJXy4sgCy38wxt2Ea0aLWLhG1+w==,
      }
    cpu: [wasm32]

  "@next/safe-image-optimization-win32-arm64-msvc@0.0.5":
    resolution:
      {
        integrity: sha512-P1NN2LzIXhZ79/F5VP+BURACSoqF7UnGT9Xm8fGFg4SHFRjxA3kT0czdEPkSkYOnNtpcUc5G4gkONBV9nTT4kQ==,
      }
    cpu: [arm64]
    os: [win32]

  "@next/safe-image-optimization-win32-x64-msvc@0.0.5":
    resolution:
      {
        integrity: sha512-TgGf3u/dnGZnnHd+BPBnZC80Uj7qt5ZGVF8sH2yc5+qTPZZERnqAhLW2/r6KTCdf/E0dIJWmka7KYOtyF5zqjw==,
      }
    cpu: [x64]
    os: [win32]

  "@next/safe-image-optimization@0.0.5":
    resolution:
      {
        integrity: sha512-KlYlGEYo8Jc80n00QN9d2UALO5V92sk8/b7iR1/AFgVEtmU+gXK5OWCSBIt+a3+jUPe4clOXEi8LaQuXVKEbLw==,
      }
    engines: { node: ">= 20.9.0" }
    peerDependencies:
      "@next/safe-image-optimization-wasm32": 0.0.5
    peerDependenciesMeta:
      "@next/safe-image-optimization-wasm32":
        optional: true

  "@next/swc-darwin-arm64@16.5.2":
    resolution:
      {
        integrity: sha512-tDlQYnmmVv6Jh9H05HfH1jzBf/cHSRUtUAgEo0v0XJzoZST/F17xqNBLGKrBvFRgA6t+9twoUNd/kgeSaQeFBg==,
      }
    engines: { node: ">= 10" }
    cpu: [arm64]
    os: [darwin]

  "@next/swc-darwin-x64@16.5.2":
    resolution:
      {
        integrity: sha512-sVVJuo9MQJM/GXIJHzUQqtUFzN/7SdK06X1Yexl60EngA1LMPeu+A8JanqtwbwoFVn3Q9tXTiFzQtMdzhgB9OQ==,
      }
    engines: { node: ">= 10" }
    cpu: [x64]
    os: [darwin]

  "@next/swc-linux-arm64-gnu@16.5.2":
    resolution:
      {
        integrity: sha512-EiVlglcLpZPTWiZI2ly12mNAgEQYzg4JGFTcW6kgDwfVIOksgwCYcNVBjyf3YOJqYy4CAfOGhCocpJBPn8VYTg==,
      }
    engines: { node: ">= 10" }
    cpu: [arm64]
    os: [linux]
    libc: [glibc]

  "@next/swc-linux-arm64-musl@16.5.2":
    resolution:
      {
        integrity: sha512-43ewZ5oYhKAoDmuW/oz2rO9a9kmmY+qurNiysLai4v28kJZq+pMT9b7guk3Iac8LSiM91IrHC6L0dmEqcMoHjQ==,
      }
    engines: { node: ">= 10" }
    cpu: [arm64]
    os: [linux]
    libc: [musl]

  "@next/swc-linux-x64-gnu@16.5.2":
    resolution:
      {
        integrity: sha512-vT0YsV7Q6Jlo5f3ChUAaYsAJQXQu5rxvIFktzmu9lxsnYKODGUT2PYW+LQrIn6MuDG6GF5JqeR71PainF0VmSg==,
      }
    engines: { node: ">= 10" }
    cpu: [x64]
    os: [linux]
    libc: [glibc]

  "@next/swc-linux-x64-musl@16.5.2":
    resolution:
      {
        integrity: sha512-YFJUq27gJmRiuQ92UQU3zsvoQ3iLq5N7jnsqzaQc0W3L7xjI3nosEhtoOD7ln6bTNOy7varNIFNBLjK2rTcCrg==,
      }
    engines: { node: ">= 10" }
    cpu: [x64]
    os: [linux]
    libc: [musl]

  "@next/swc-win32-arm64-msvc@16.5.2":
    resolution:
      {
        integrity: sha512-BJEO7Vx1mmXCEHy65qMDx2/WUoNMyPPmLCcbpHf2XHSplUcS95YgjsbbSgVfE8Xh/ZbF9g1kX8MChFMBEnzI/A==,
      }
    engines: { node: ">= 10" }
    cpu: [arm64]
    os: [win32]

  "@next/swc-win32-x64-msvc@16.5.2":
    resolution:
      {
        integrity: sha512-2iGciBX7tkc7DxJ4VsqDVt7QcmY4F7fUc7Rtgx8IhPpWEF6ghnxUjQdNqZ1TyHnKdHmrzW3b81LSlijwzPtfmA==,
      }
    engines: { node: ">= 10" }
    cpu: [x64]
    os: [win32]

  "@oxc-project/types@0.163.0":
    resolution:
      {
        integrity: sha512-qhrnX/CaAe5hmDfzReWpZifJ7hJ7hfR4ChsDF355GjyoQAJjB2wXy5aFvJqpNCu1sEevUO45REl7JgtF1X+y8w==,
      }

  "@playwright/test@1.66.1":
    resolution:
      {
        integrity: sha512-JDVkFvGJAOGyod8pCw6ts/Xz/IWaL0zo9VFLMRwZhrHocq2jEohmLJo1urZBTISHj2OGodaJX9y+O5Jpi85TgA==,
      }
    engines: { node: ">=20" }
    hasBin: true

  "@rolldown/binding-android-arm-eabi@1.5.1":
    resolution:
      {
        integrity: sha512-ZGJ1GJMeVhFHiNbnHbct7YzanG2lBXfP1hiKVck278QOe2jQhPttXQ+euA1UbwrR9QgL057bMzJZVICpFnbXAQ==,
      }
    engines: { node: ^20.19.0 || >=22.12.0 }
    cpu: [arm]
    os: [android]

  "@rolldown/binding-android-arm64@1.5.1":
    resolution:
      {
        integrity: sha512-ZGDeOW5VTJjqNGBccaRLQ2xCU8FmeZ/7uKLGt8ud2CrhCtOf77ejZvVqifZPfKDtVd3DLC+zRYuRj3VDpFcGbw==,
      }
    engines: { node: ^20.19.0 || >=22.12.0 }
    cpu: [arm64]
    os: [android]

  "@rolldown/binding-darwin-arm64@1.5.1":
    resolution:
      {
        integrity: sha512-rLXMSLD/YiQp+rvjB8lQZXILCLvt1fXTUkHF72tkCo0YaKA4zHD/L3KltDIWybiiFCixlfFeZxcC/wNnTNRzuA==,
      }
    engines: { node: ^20.19.0 || >=22.12.0 }
    cpu: [arm64]
    os: [darwin]

  "@rolldown/binding-darwin-x64@1.5.1":
    resolution:
      {
        integrity: sha512-0jj1HVC0M+ofl/6/URm/LtD3YvOhyUsVjBtVvJyaNE4OAY8xLTz7M0+25YxHTPV/ryiAyEvGOSv1HTnUNd2DXQ==,
      }
    engines: { node: ^20.19.0 || >=22.12.0 }
    cpu: [x64]
    os: [darwin]

  "@rolldown/binding-freebsd-x64@1.5.1":
    resolution:
      {
        integrity: sha512-pkyga8EVQe6g6JlPm8Qsx1UQSPKKV56b3FsZi7Gwm6ojrZYgsuxiqLsFlFmTT3yy3IqIJKgG+NHfUwocCtODxg==,
      }
    engines: { node: ^20.19.0 || >=22.12.0 }
    cpu: [x64]
    os: [freebsd]

  "@rolldown/binding-linux-arm-gnueabihf@1.5.1":
    resolution:
      {
        integrity: sha512-rZmS50ekyXBRBIiVCIV1PJT/JBnaON/5wTHJprgz1vXGo8c+MsFviaR0BV9oveelE+uc1pg3cW/nPBrTAk7lgQ==,
      }
    engines: { node: ^20.19.0 || >=22.12.0 }
    cpu: [arm]
    os: [linux]

  "@rolldown/binding-linux-arm64-gnu@1.5.1":
    resolution:
      {
        integrity: sha512-vvm+sVfYdnlvOS4dnwQcbb073UofKXT/zKkexXfOpo1JvYfLjQZypfQoKNLCmuft1+T4uvcNvmJKVAPox2gXbQ==,
      }
    engines: { node: ^20.19.0 || >=22.12.0 }
    cpu: [arm64]
    os: [linux]
    libc: [glibc]

  "@rolldown/binding-linux-arm64-musl@1.5.1":
    resolution:
      {
        integrity: sha512-JSgb8j4QgWrgy7jAahyXi9rzDO7NBWVcUsuQXm+D7EDMii26mmUzPgHdEHkHuSioRPMr294zYw6lE7biBM70wQ==,
      }
    engines: { node: ^20.19.0 || >=22.12.0 }
    cpu: [arm64]
    os: [linux]
    libc: [musl]

  "@rolldown/binding-linux-ppc64-gnu@1.5.1":
    resolution:
      {
        integrity: sha512-czYIoOm19bvWk25s7SANOyC7qVQsOXY53jB9qS2T78cR01JtuK4L0XITSatoc+/35HnigrKFIA/aIhzhm/TvTA==,
      }
    engines: { node: ^20.19.0 || >=22.12.0 }
    cpu: [ppc64]
    os: [linux]
    libc: [glibc]

  "@rolldown/binding-linux-s390x-gnu@1.5.1":
    resolution:
      {
        integrity: sha512-RIlcvgIY44YYm+BpfnMjA8q99+5mXB+ZCmD51hQgva4Hvly1sGxsMEvfYdW+dVlxlvw2xkW7u2LrxSK1MP/ofA==,
      }
    engines: { node: ^20.19.0 || >=22.12.0 }
    cpu: [s390x]
    os: [linux]
    libc: [glibc]

  "@rolldown/binding-linux-x64-gnu@1.5.1":
    resolution:
      {
        integrity: sha512-yzBS3zezW2JNz2r7yaMNafe5A6bJ+Tno/ZaKPsNDF6Kocor7Km+Hom+OBOw00FwtwfFT7d0uIlT+7S8yT+D45Q==,
      }
    engines: { node: ^20.19.0 || >=22.12.0 }
    cpu: [x64]
    os: [linux]
    libc: [glibc]

  "@rolldown/binding-linux-x64-musl@1.5.1":
    resolution:
      {
        integrity: sha512-kdjVQjMca17YQINBABfgA8VTjD+T99DEtIqvRfb7RSOuzNu1L0X7SqPJ05uAVkMX9U3TddfWB4dGiBhNwZo1jg==,
      }
    engines: { node: ^20.19.0 || >=22.12.0 }
    cpu: [x64]
    os: [linux]
    libc: [musl]

  "@rolldown/binding-openharmony-arm64@1.5.1":
    resolution:
      {
        integrity: sha512-MuRe65OibGqW1SaXKIZHnnVqMYlbXeSWZyHs5eKjCDVtY/iQGNsK8Tuz2DphcZI9XXBKccpEPQXw2tFwoPmgHQ==,
      }
    engines: { node: ^20.19.0 || >=22.12.0 }
    cpu: [arm64]
    os: [openharmony]

  "@rolldown/binding-wasm32-wasi@1.5.1":
    resolution:
      {
        integrity: sha512-Uo9BtMJVVStHrMSkvo2Q2vzPt5lfpUyQe1QYP9qBQhJP2uYmJNrCY+uZjoc79qSJS3b7zDZKgXAWjS0nbqrQqg==,
      }
    engines: { node: ^20.19.0 || ^22.13.0 || >=23.5.0 }
    cpu: [wasm32]

  "@rolldown/binding-win32-arm64-msvc@1.5.1":
    resolution:
      {
        integrity: sha512-69FF2FOqQQRH/HOyqBmhYrjc9bm4nJC78xT4dd+CBtulJR7Srzo1wDAzonfR3aPR9F1BMINQPI4ktAZ9genu7A==,
      }
    engines: { node: ^20.19.0 || >=22.12.0 }
    cpu: [arm64]
    os: [win32]

  "@rolldown/binding-win32-x64-msvc@1.5.1":
    resolution:
      {
        integrity: sha512-I2xXFSIQL7tWyHfSSlDvzPH/wi9dF4vUNtMjKwQHQxCenDcRKeOjPNquunqPk6hbHDMkMp5nsz3laQ6WXU0Kig==,
      }
    engines: { node: ^20.19.0 || >=22.12.0 }
    cpu: [x64]
    os: [win32]

  "@rolldown/pluginutils@1.1.2":
    resolution:
      {
        integrity: sha512-9r1cDtD0TxNBF9lVoW3Xj29xy+K+6581w4SN++wpqCDp+PG7i6hL1iU6H3pxy0ULkApALahn4s8uvN/AsKAIWA==,
      }

  "@swc/helpers@0.5.24":
    resolution:
      {
        integrity: sha512-6tcXo4kA8HgGO7AVmawB57RYi/piBPYVHVcO6dXjX+SZw8GoHmi262sp4v2Ha2kNP9Cx84qei27yT+fjS1lxgg==,
      }

  baseline-browser-mapping@2.11.45:
    resolution:
      {
        integrity: sha512-jGxu1T0sEMbUclTZUWjvzFS07g157xXDJsNtift5Tj/j1anqGYRDV9YriaNBWImKyzOMvKS4VLP7azfl4D4gWQ==,
      }
    engines: { node: ">=6.0.0" }
    hasBin: true

  buffer-from@1.1.2:
    resolution:
      {
        integrity: sha512-E+XQCRwSbaaiChtv6k6Dwgc+bx+Bs6vuKJHHl5kox/BaKbhiXzqQOwK4cO22yElGp2OCmjwVhT3HmxgyPGnJfQ==,
      }

  caniuse-lite@1.0.30001835:
    resolution:
      {
        integrity: sha512-IG9v1v4TDMba/t3JZ1D1z1N+t2WIkFg3OnHbYwKR0tgbFbDK86BjYKUF1tPV4AzSESzvrSEDCPHvNs6oL5oyww==,
      }

  client-only@0.0.1:
    resolution:
      {
        integrity: sha512-IV3Ou0jSMzZrd3pZ48nLkT9DA7Ag1pnPzaiQhpW7c3RbcqqzvzzVu+L8gfqMp/8IM2MQtSiqaCxrrcfu8I8rMA==,
      }

  detect-libc@2.1.2:
    resolution:
      {
        integrity: sha512-Btj2BOOO83o3WyH59e8MgXsxEQVcarkUOpEYrubB0urwnN10yQ364rsiByU11nZlqWYZm05i/of7io4mzihBtQ==,
      }
    engines: { node: ">=8" }

  drizzle-kit@0.31.11:
    resolution:
      {
        integrity: sha512-YCYqxTLIB2OCqf6w9/Vef13baBVbwQIPcbT4Y56AfO6B9ajZhDhD8Jkveg/hJvT/iuMloKD/IYYkyMMNhr7Kqg==,
      }
    hasBin: true

  drizzle-orm@0.45.4:
    resolution:
      {
        integrity: sha512-NiM1YZpJ2UxyeE67DpDDZ+Tsw4YLX3trSlkNT7Tm9eKoUNb1LvaAaQzXgYQsWs+AQ9TUmmwMmBOCXuqqxUWKKQ==,
      }
    peerDependencies:
      "@aws-sdk/client-rds-data": ">=3"
      "@cloudflare/workers-types": ">=4"
      "@electric-sql/pglite": ">=0.2.0"
      "@libsql/client": ">=0.10.0"
      "@libsql/client-wasm": ">=0.10.0"
      "@neondatabase/serverless": ">=0.10.0"
      "@netlify/db": ">=0.4.0"
      "@op-engineering/op-sqlite": ">=2"
      "@opentelemetry/api": ^1.4.1
      "@planetscale/database": ">=1.13"
      "@prisma/client": "*"
      "@tidbcloud/serverless": "*"
      "@types/better-sqlite3": "*"
      "@types/pg": "*"
      "@types/sql.js": "*"
      "@upstash/redis": ">=1.34.7"
      "@vercel/postgres": ">=0.8.0"
      "@xata.io/client": "*"
      better-sqlite3: ">=7"
      bun-types: "*"
      expo-sqlite: ">=14.0.0"
      gel: ">=2"
      knex: "*"
      kysely: "*"
      mysql2: ">=2"
      pg: ">=8"
      postgres: ">=3"
      prisma: "*"
      sql.js: ">=1"
      sqlite3: ">=5"
    peerDependenciesMeta:
      "@aws-sdk/client-rds-data":
        optional: true
      "@cloudflare/workers-types":
        optional: true
      "@electric-sql/pglite":
        optional: true
      "@libsql/client":
        optional: true
      "@libsql/client-wasm":
        optional: true
      "@neondatabase/serverless":
        optional: true
      "@netlify/db":
        optional: true
      "@op-engineering/op-sqlite":
        optional: true
      "@opentelemetry/api":
        optional: true
      "@planetscale/database":
        optional: true
      "@prisma/client":
        optional: true
      "@tidbcloud/serverless":
        optional: true
      "@types/better-sqlite3":
        optional: true
      "@types/pg":
        optional: true
      "@types/sql.js":
        optional: true
      "@upstash/redis":
        optional: true
      "@vercel/postgres":
        optional: true
      "@xata.io/client":
        optional: true
      better-sqlite3:
        optional: true
      bun-types:
        optional: true
      expo-sqlite:
        optional: true
      gel:
        optional: true
      knex:
        optional: true
      kysely:
        optional: true
      mysql2:
        optional: true
      pg:
        optional: true
      postgres:
        optional: true
      prisma:
        optional: true
      sql.js:
        optional: true
      sqlite3:
        optional: true

  esbuild@0.18.20:
    resolution:
      {
        integrity: sha512-ceqxoedUrcayh7Y7ZX6NdbbDzGROiyVBgC4PriJThBKSVPWnnFHZAkfI1lJT8QFkOwH4qOS2SJkS4wvpGl8BpA==,
      }
    engines: { node: ">=12" }
    hasBin: true

  esbuild@0.25.12:
    resolution:
      {
        integrity: sha512-bbPBYYrtZbkt6Os6FiTLCTFxvq4tt3JKall1vRwshA3fdVztsLAatFaZobhkBC8/BrPetoa0oksYoKXoG4ryJg==,
      }
    engines: { node: ">=18" }
    hasBin: true

  esbuild@0.28.2:
    resolution:
      {
        integrity: sha512-HKVLS8dvII+xoKW9kmqxbRKrnWEXfJJr/FZhhJmiqIB0e053QNYFqOBouTMO/k5sID4MvCiUCvv8b9M4h32wIA==,
      }
    engines: { node: ">=18" }
    hasBin: true

  fdir@6.5.0:
    resolution:
      {
        integrity: sha512-tIbYtZbucOs0BRGqPJkshJUYdL+SDH7dVM8gjy+ERp3WAUjLEFJE+02kanyHtwjWOnwrKYBiwAmM0p4kLJAnXg==,
      }
    engines: { node: ">=12.0.0" }
    peerDependencies:
      picomatch: ^3 || ^4
    peerDependenciesMeta:
      picomatch:
        optional: true

  fsevents@2.3.3:
    resolution:
      {
        integrity: sha512-5xoDfX+fL7faATnagmWPpbFtwh/R77WmMMqqHGS65C3vvB0YHrgF+B1YmZ3441tMj5n63k0212XNoJwzlhffQw==,
      }
    engines: { node: ^8.16.0 || ^10.6.0 || >=11.0.0 }
    os: [darwin]

  get-tsconfig@4.14.8:
    resolution:
      {
        integrity: sha512-aqQA2jGYL4N1yJe7hVWK/XqClvOfnRf5xfUU/cvML3TSVv57LBHrpJmFjnH/6WjNYY8K94nwD51VdtpSmIAfLg==,
      }

  lightningcss-android-arm64@1.33.0:
    resolution:
      {
        integrity: sha512-gEpRTalKdosp4Bb8qWtc2iOgE5SeIHlpS1up9bFq2wAyYhl1UdTObYiHe98zEM9SQvSoqQZ1IQD0JNpg3Ml5pg==,
      }
    engines: { node: ">= 12.0.0" }
    cpu: [arm64]
    os: [android]

  lightningcss-darwin-arm64@1.33.0:
    resolution:
      {
        integrity: sha512-Sciaz8eenNTKn9b3t7+xr0ipTp9YxKQY4npwQ3mrRuL0BAVHBLyZxofhaKBAVtzmtRZ/zTyo0/to4B1uWG/Djg==,
      }
    engines: { node: ">= 12.0.0" }
    cpu: [arm64]
    os: [darwin]

  lightningcss-darwin-x64@1.33.0:
    resolution:
      {
        integrity: sha512-Z5UPAxzrjlWNNyGy6i65cJzzvgJ5D3T6wMvs+gWpY9d7qRhANrxqAp6LhxIgZhWEw18RfJTGcRxjuLIBr+m8XQ==,
      }
    engines: { node: ">= 12.0.0" }
    cpu: [x64]
    os: [darwin]

  lightningcss-freebsd-x64@1.33.0:
    resolution:
      {
        integrity: sha512-QQM/Ti/hQajJwCY+RiWuCZ9sdtI/XQk7nDK5vC8kkdwixezOlDgvDx7+RT+QjK6FcFT4MpsuoBnHIo/O3StRRg==,
      }
    engines: { node: ">= 12.0.0" }
    cpu: [x64]
    os: [freebsd]

  lightningcss-linux-arm-gnueabihf@1.33.0:
    resolution:
      {
        integrity: sha512-N7FVBe6iS24MlM6R/4RBTxGhQheZGs7tiQ9U32UtF75NzP5Q7xWPRqLBCKxlRQRk3rY1jCIPLzx7WzOhuUIRLQ==,
      }
    engines: { node: ">= 12.0.0" }
    cpu: [arm]
    os: [linux]

  lightningcss-linux-arm64-gnu@1.33.0:
    resolution:
      {
        integrity: sha512-j2v/itmy4HlNxlc6voKXYgBqNi0Ng2LShg4z7GufpEgs05P+2suBVyi9I6YHq5uoVFx9ETin3eCEhLVyXGQnKg==,
      }
    engines: { node: ">= 12.0.0" }
    cpu: [arm64]
    os: [linux]
    libc: [glibc]

  lightningcss-linux-arm64-musl@1.33.0:
    resolution:
      {
        integrity: sha512-yiO5ROMuYQgXbC60yjZU5CYSFZGKXL0HFATXt9mHJn1+zW55oCtMI9NfcVhYLMFDL7gV7oBPon/EmMMGg2OvtQ==,
      }
    engines: { node: ">= 12.0.0" }
    cpu: [arm64]
    os: [linux]
    libc: [musl]

  lightningcss-linux-x64-gnu@1.33.0:
    resolution:
      {
        integrity: sha512-ar+Ju7LmcN0Jo4FpL4hpFybwNG9/3A/Br5KW2n2jyODg3MEZXaDYADdemoNS+BDNfMgKvylJLj4S5tyRActuAg==,
      }
    engines: { node: ">= 12.0.0" }
    cpu: [x64]
    os: [linux]
    libc: [glibc]

  lightningcss-linux-x64-musl@1.33.0:
    resolution:
      {
        integrity: sha512-RYiYbkokw0trfKqqzfF55lginwEPrD3OJDfTuJzFs1MK6iFnDenaz1fqLLtX4ITG3OktJQXOeTaw1awrBAlZPw==,
      }
    engines: { node: ">= 12.0.0" }
    cpu: [x64]
    os: [linux]
    libc: [musl]

  lightningcss-win32-arm64-msvc@1.33.0:
    resolution:
      {
        integrity: sha512-1K+MPfLSFVpphzpdbfkhlWk6wBrTObBzS2T6db10PNOZgR9GoVsAWzwNyuhUYYbTp23j+4RrncfujZ4uAzXvwA==,
      }
    engines: { node: ">= 12.0.0" }
    cpu: [arm64]
    os: [win32]

  lightningcss-win32-x64-msvc@1.33.0:
    resolution:
      {
        integrity: sha512-OlEICDx/Xl0FqSp4bry8zFnCvGpig3Gl4gCquvYwHuqJKEC1+n9NgDniFvqHGmMv1ZkqDJrDqKKSykTDX+ehuA==,
      }
    engines: { node: ">= 12.0.0" }
    cpu: [x64]
    os: [win32]

  lightningcss@1.33.0:
    resolution:
      {
        integrity: sha512-WkUDrojuJs0xkgGf2udWxa3yGBRxPtxUkB79i6aCZLRgc7PM8fZe9TosfPDcvEpQZbuFASnHYmRLBLUbmLOIIA==,
      }
    engines: { node: ">= 12.0.0" }

  nanoid@3.3.20:
    resolution:
      {
        integrity: sha512-uKdg2G3GNCKQn9byYOpxbGqrT2fGO5KRt5J/8b3pok8rT6qxGWF6hxMyJiEYtAf+FVyYuD9hRaDqX5uPFYJ4ZQ==,
      }
    engines: { node: ^10 || ^12 || ^13.7 || ^14 || >=15.0.1 }
    hasBin: true

  napi-windows-process-start-time@0.1.0:
    resolution:
      {
        integrity: sha512-zHxhzKsIFu3elch3eFw69WEUGc79DFhbc3nD/WEOzWL/pFFLZRW13EHnuO0c+0YjncE5uCaS9ICHxOBXkb6vPw==,
      }
    engines: { node: ">=20" }
    cpu: [x64, arm64]
    os: [win32]

  next@16.5.2:
    resolution:
      {
        integrity: sha512-FyzA37Qy2PyYXfu8otcZVJc/qnKlzfruypVegdfeSUmA34QQOQHDZ1iYcKLlLMOCDa7i72FE9M3FfhyZblYuYw==,
      }
    engines: { node: ">=20.9.0" }
    hasBin: true
    peerDependencies:
      "@opentelemetry/api": ^1.1.0
      "@playwright/test": ^1.51.1
      babel-plugin-react-compiler: "*"
      react: ^18.2.0 || 19.0.0-rc-de68d2f4-20241204 || ^19.0.0
      react-dom: ^18.2.0 || 19.0.0-rc-de68d2f4-20241204 || ^19.0.0
      sass: ^1.3.0
    peerDependenciesMeta:
      "@opentelemetry/api":
        optional: true
      "@playwright/test":
        optional: true
      babel-plugin-react-compiler:
        optional: true
      sass:
        optional: true

  picocolors@1.1.1:
    resolution:
      {
        integrity: sha512-xceH2snhtb5M9liqDsmEw56le376mTZkEX/jEb/RxNFyegNul7eNslCXP9FDj/Lcu0X8KEyMceP2ntpaHrDEVA==,
      }

  picomatch@4.0.7:
    resolution:
      {
        integrity: sha512-qcJu88Q2IWqJsDD529JKMdwGm/dvInW4HvQnRwiH9JtihJvzGOscDtHE3x1pBKeUOTysQ8kVmLnJ2kJu7yhcGA==,
      }
    engines: { node: ">=12" }

  playwright-core@1.66.1:
    resolution:
      {
        integrity: sha512-lP5efAl+gYWinAxY57w9Nmrx84KG5xTxwNkMp+wygEFVXHLLjSIoVqRqW0DgJlLcTdr4qOKjyiyMb3tLHxJBAg==,
      }
    engines: { node: ">=20" }
    hasBin: true

  playwright@1.66.1:
    resolution:
      {
        integrity: sha512-dc9JMi1mUPTn0lNKkxLZQBFbFV3pU2xJjjCKx6mNi20ipII36WjWGsf+Yh/J7HrL5dxl4QtR3G892K/FLabMPw==,
      }
    engines: { node: ">=20" }
    hasBin: true

  postcss@8.5.23:
    resolution:
      {
        integrity: sha512-g50586zr4bZmwFiTlflMu8E0bDTb5I5gertgwAKmsdUlTQIhZtunzUlD1WSzwcVWPoAVpsrA6vlfCD7oXvRwgg==,
      }
    engines: { node: ^10 || ^12 || >=14 }

  postcss@8.5.35:
    resolution:
      {
        integrity: sha512-BcO2AITrmcLMT9E6ePMePF2b8zIO3bDQrwcojnCZFncJ0V5cdITS09TOST7mj1wm/lCCMPmwkYUX3kY5zdLifA==,
      }
    engines: { node: ^10 || ^12 || >=14 }

  react-dom@19.3.1:
    resolution:
      {
        integrity: sha512-Y0bARz53lhEC1NMCASs0/j+faB/zqt3R8hpvg1e8+61ZVJ4UL0UdC4cBbXfZMcIuhrfgeILTLe+ZeBCavQPtKQ==,
      }
    peerDependencies:
      react: ^19.3.1

  react@19.3.1:
    resolution:
      {
        integrity: sha512-QNhWdt7nrgVWWQG58QuGsAR3jv3Hbe4mb4vz7w2csnHavciZJgda1CPNaldF6eVxv90ud3jUXpKlHL69gO38yw==,
      }
    engines: { node: ">=0.10.0" }

  resolve-pkg-maps@1.0.0:
    resolution:
      {
        integrity: sha512-seS2Tj26TBVOC2NIc2rOe2y2ZO7efxITtLZcGSOnHHNOQ7CkiUBfw0Iw2ck6xkIhPwLhKNLS8BO+hEpngQlqzw==,
      }

  rolldown@1.5.1:
    resolution:
      {
        integrity: sha512-KWyt0TfYKmhdnGQk1+fXT2KWrH6bwdBL3hbUk4or2hA5NO3pVaKSY4905CwzntZi1pXIp9tcKNazviqlm0JAwQ==,
      }
    engines: { node: ^20.19.0 || >=22.12.0 }
    hasBin: true

  scheduler@0.28.0:
    resolution:
      {
        integrity: sha512-juorfCmIkIw8tT+p5BXSm6PJjQF/ycEYmKyzURCIt/RaZIhL+PulbQ9Yu2z1HdOJDdqDTlxA1+xKBmHXJsczAw==,
      }

  semver@7.8.6:
    resolution:
      {
        integrity: sha512-9lpSSU4Mly3mrtruwLs1eLK6+gzbzqeBFwRNjIjE+9LuDpWdYctrQlQ3ej1Ilgi7gknpsTRnPoLP8DpCHqHIJw==,
      }
    engines: { node: ">=10" }
    hasBin: true

  sharp@0.35.6:
    resolution:
      {
        integrity: sha512-6MTx2/BiKtKIqmYG49Rovjaw9pSk/CM8w4Dy6gMCPFKw+ZpK/icwIJQnEGlkIzCR+HS4arUBzxNM6sE9CgNyeA==,
      }
    engines: { node: ">=20.9.0" }
    peerDependencies:
      "@types/node": "*"
    peerDependenciesMeta:
      "@types/node":
        optional: true

  source-map-js@1.3.0:
    resolution:
      {
        integrity: sha512-pdUVfIWcK0kCgK831ibqkZDcL7I9zljjOu0TQFnA+fiQ6y1CYqYB7RkTOHHO45FGMg5P/Mvk/+4ToQ7gAYAL5Q==,
      }
    engines: { node: ">=6.0.0" }

  source-map-support@0.5.21:
    resolution:
      {
        integrity: sha512-uBHU3L3czsIyYXKX88fdrGovxdSCoTGDRZ6SYXtSRxLZUzHg5P/66Ht6uoUlHu9EZod+inXhKo3qQgwXUT/y1w==,
      }

  source-map@0.6.1:
    resolution:
      {
        integrity: sha512-UjgapumWlbMhkBgzT7Ykc5YXUT46F0iKu8SGXq0bcwP5dz/h0Plj6enJqjz1Zbq2l5WaqYnrVbwWOWMyF3F47g==,
      }
    engines: { node: ">=0.10.0" }

  styled-jsx@5.1.6:
    resolution:
      {
        integrity: sha512-qSVyDTeMotdvQYoHWLNGwRFJHC+i+ZvdBRYosOFgC+Wg1vx4frN2/RG/NA7SYqqvKNLf39P2LSRA2pu6n0XYZA==,
      }
    engines: { node: ">= 12.0.0" }
    peerDependencies:
      "@babel/core": "*"
      babel-plugin-macros: "*"
      react: ">= 16.8.0 || 17.x.x || ^18.0.0-0 || ^19.0.0-0"
    peerDependenciesMeta:
      "@babel/core":
        optional: true
      babel-plugin-macros:
        optional: true

  tinyglobby@0.2.17:
    resolution:
      {
        integrity: sha512-wXR/dYpcqKmfWpEdZjiKJOwCNFndD0DMnrW/cYjVGttEkBfVgcLFHoNrlj47mjOVic9yyNu65alsgF4NQyTa2g==,
      }
    engines: { node: ">=12.0.0" }

  tslib@2.9.1:
    resolution:
      {
        integrity: sha512-a4Ux9VKuIMHsOS7ENbEq6hK2ZGYIT27Rtl0E4eD9KqwxhKiQeMZE/9xb3IdYwWaSOyIBQLExhQgXDTYoiCxnWA==,
      }

  tsx@4.23.16:
    resolution:
      {
        integrity: sha512-AdAQF29QXfohymtFo7DAJVTfkiWrfPNVxlfs0vrS9Sly/FZfPBJRG308k51LNHY6lxPCdjIlxKwCGVY2kyqmKA==,
      }
    engines: { node: ">=18.0.0" }
    hasBin: true

  typescript@5.9.3:
    resolution:
      {
        integrity: sha512-jl1vZzPDinLr9eUt3J/t7V6FgNEw9QjvBPdysz9KfQDD41fQrC2Y4vKQdiaUpFT4bXlb1RHhLpp8wtm6M5TgSw==,
      }
    engines: { node: ">=14.17" }
    hasBin: true

  vite@8.4.4:
    resolution:
      {
        integrity: sha512-UTXAyqEBRcwJNo562rfFirbxBDHRJg7RbYGBdSDsBp+UyZQqc3aOX39Mi0ga4gPT8T0/9w8lMTaDC/RTaJO+RQ==,
      }
    engines: { node: ^20.19.0 || >=22.12.0 }
    hasBin: true
    peerDependencies:
      "@types/node": ^20.19.0 || >=22.12.0
      "@vitejs/devtools": ^0.7.1 || ^0.8.0 || ^0.9.0
      esbuild: ^0.27.0 || ^0.28.0
      jiti: ">=1.21.0"
      less: ^4.0.0
      sass: ^1.70.0
      sass-embedded: ^1.70.0
      stylus: ">=0.54.8"
      sugarss: ^5.0.0
      terser: ^5.16.0
      tsx: ^4.8.1
      yaml: ^2.4.2
    peerDependenciesMeta:
      "@types/node":
        optional: true
      "@vitejs/devtools":
        optional: true
      esbuild:
        optional: true
      jiti:
        optional: true
      less:
        optional: true
      sass:
        optional: true
      sass-embedded:
        optional: true
      stylus:
        optional: true
      sugarss:
        optional: true
      terser:
        optional: true
      tsx:
        optional: true
      yaml:
        optional: true

snapshots:
  "@drizzle-team/brocli@0.10.2": {}

  "@emnapi/runtime@1.11.3":
    dependencies:
      tslib: 2.9.1
    optional: true

  "@esbuild-kit/core-utils@3.3.2":
    dependencies:
      esbuild: 0.18.20
      source-map-support: 0.5.21

  "@esbuild-kit/esm-loader@2.6.5":
    dependencies:
      "@esbuild-kit/core-utils": 3.3.2
      get-tsconfig: 4.14.8

  "@esbuild/aix-ppc64@0.25.12":
    optional: true

  "@esbuild/aix-ppc64@0.28.2":
    optional: true

  "@esbuild/android-arm64@0.18.20":
    optional: true

  "@esbuild/android-arm64@0.25.12":
    optional: true

  "@esbuild/android-arm64@0.28.2":
    optional: true

  "@esbuild/android-arm@0.18.20":
    optional: true

  "@esbuild/android-arm@0.25.12":
    optional: true

  "@esbuild/android-arm@0.28.2":
    optional: true

  "@esbuild/android-x64@0.18.20":
    optional: true

  "@esbuild/android-x64@0.25.12":
    optional: true

  "@esbuild/android-x64@0.28.2":
    optional: true

  "@esbuild/darwin-arm64@0.18.20":
    optional: true

  "@esbuild/darwin-arm64@0.25.12":
    optional: true

  "@esbuild/darwin-arm64@0.28.2":
    optional: true

  "@esbuild/darwin-x64@0.18.20":
    optional: true

  "@esbuild/darwin-x64@0.25.12":
    optional: true

  "@esbuild/darwin-x64@0.28.2":
    optional: true

  "@esbuild/freebsd-arm64@0.18.20":
    optional: true

  "@esbuild/freebsd-arm64@0.25.12":
    optional: true

  "@esbuild/freebsd-arm64@0.28.2":
    optional: true

  "@esbuild/freebsd-x64@0.18.20":
    optional: true

  "@esbuild/freebsd-x64@0.25.12":
    optional: true

  "@esbuild/freebsd-x64@0.28.2":
    optional: true

  "@esbuild/linux-arm64@0.18.20":
    optional: true

  "@esbuild/linux-arm64@0.25.12":
    optional: true

  "@esbuild/linux-arm64@0.28.2":
    optional: true

  "@esbuild/linux-arm@0.18.20":
    optional: true

  "@esbuild/linux-arm@0.25.12":
    optional: true

  "@esbuild/linux-arm@0.28.2":
    optional: true

  "@esbuild/linux-ia32@0.18.20":
    optional: true

  "@esbuild/linux-ia32@0.25.12":
    optional: true

  "@esbuild/linux-ia32@0.28.2":
    optional: true

  "@esbuild/linux-loong64@0.18.20":
    optional: true

  "@esbuild/linux-loong64@0.25.12":
    optional: true

  "@esbuild/linux-loong64@0.28.2":
    optional: true

  "@esbuild/linux-mips64el@0.18.20":
    optional: true

  "@esbuild/linux-mips64el@0.25.12":
    optional: true

  "@esbuild/linux-mips64el@0.28.2":
    optional: true

  "@esbuild/linux-ppc64@0.18.20":
    optional: true

  "@esbuild/linux-ppc64@0.25.12":
    optional: true

  "@esbuild/linux-ppc64@0.28.2":
    optional: true

  "@esbuild/linux-riscv64@0.18.20":
    optional: true

  "@esbuild/linux-riscv64@0.25.12":
    optional: true

  "@esbuild/linux-riscv64@0.28.2":
    optional: true

  "@esbuild/linux-s390x@0.18.20":
    optional: true

  "@esbuild/linux-s390x@0.25.12":
    optional: true

  "@esbuild/linux-s390x@0.28.2":
    optional: true

  "@esbuild/linux-x64@0.18.20":
    optional: true

  "@esbuild/linux-x64@0.25.12":
    optional: true

  "@esbuild/linux-x64@0.28.2":
    optional: true

  "@esbuild/netbsd-arm64@0.25.12":
    optional: true

  "@esbuild/netbsd-arm64@0.28.2":
    optional: true

  "@esbuild/netbsd-x64@0.18.20":
    optional: true

  "@esbuild/netbsd-x64@0.25.12":
    optional: true

  "@esbuild/netbsd-x64@0.28.2":
    optional: true

  "@esbuild/openbsd-arm64@0.25.12":
    optional: true

  "@esbuild/openbsd-arm64@0.28.2":
    optional: true

  "@esbuild/openbsd-x64@0.18.20":
    optional: true

  "@esbuild/openbsd-x64@0.25.12":
    optional: true

  "@esbuild/openbsd-x64@0.28.2":
    optional: true

  "@esbuild/openharmony-arm64@0.25.12":
    optional: true

  "@esbuild/openharmony-arm64@0.28.2":
    optional: true

  "@esbuild/sunos-x64@0.18.20":
    optional: true

  "@esbuild/sunos-x64@0.25.12":
    optional: true

  "@esbuild/sunos-x64@0.28.2":
    optional: true

  "@esbuild/win32-arm64@0.18.20":
    optional: true

  "@esbuild/win32-arm64@0.25.12":
    optional: true

  "@esbuild/win32-arm64@0.28.2":
    optional: true

  "@esbuild/win32-ia32@0.18.20":
    optional: true

  "@esbuild/win32-ia32@0.25.12":
    optional: true

  "@esbuild/win32-ia32@0.28.2":
    optional: true

  "@esbuild/win32-x64@0.18.20":
    optional: true

  "@esbuild/win32-x64@0.25.12":
    optional: true

  "@esbuild/win32-x64@0.28.2":
    optional: true

  "@img/colour@1.1.0":
    optional: true

  "@img/sharp-darwin-arm64@0.35.6":
    optionalDependencies:
      "@img/sharp-libvips-darwin-arm64": 1.3.5
    optional: true

  "@img/sharp-darwin-x64@0.35.6":
    optionalDependencies:
      "@img/sharp-libvips-darwin-x64": 1.3.5
    optional: true

  "@img/sharp-freebsd-wasm32@0.35.6":
    dependencies:
      "@img/sharp-wasm32": 0.35.6
    optional: true

  "@img/sharp-libvips-darwin-arm64@1.3.5":
    optional: true

  "@img/sharp-libvips-darwin-x64@1.3.5":
    optional: true

  "@img/sharp-libvips-linux-arm64@1.3.5":
    optional: true

  "@img/sharp-libvips-linux-arm@1.3.5":
    optional: true

  "@img/sharp-libvips-linux-ppc64@1.3.5":
    optional: true

  "@img/sharp-libvips-linux-riscv64@1.3.5":
    optional: true

  "@img/sharp-libvips-linux-s390x@1.3.5":
    optional: true

  "@img/sharp-libvips-linux-x64@1.3.5":
    optional: true

  "@img/sharp-libvips-linuxmusl-arm64@1.3.5":
    optional: true

  "@img/sharp-libvips-linuxmusl-x64@1.3.5":
    optional: true

  "@img/sharp-linux-arm64@0.35.6":
    optionalDependencies:
      "@img/sharp-libvips-linux-arm64": 1.3.5
    optional: true

  "@img/sharp-linux-arm@0.35.6":
    optionalDependencies:
      "@img/sharp-libvips-linux-arm": 1.3.5
    optional: true

  "@img/sharp-linux-ppc64@0.35.6":
    optionalDependencies:
      "@img/sharp-libvips-linux-ppc64": 1.3.5
    optional: true

  "@img/sharp-linux-riscv64@0.35.6":
    optionalDependencies:
      "@img/sharp-libvips-linux-riscv64": 1.3.5
    optional: true

  "@img/sharp-linux-s390x@0.35.6":
    optionalDependencies:
      "@img/sharp-libvips-linux-s390x": 1.3.5
    optional: true

  "@img/sharp-linux-x64@0.35.6":
    optionalDependencies:
      "@img/sharp-libvips-linux-x64": 1.3.5
    optional: true

  "@img/sharp-linuxmusl-arm64@0.35.6":
    optionalDependencies:
      "@img/sharp-libvips-linuxmusl-arm64": 1.3.5
    optional: true

  "@img/sharp-linuxmusl-x64@0.35.6":
    optionalDependencies:
      "@img/sharp-libvips-linuxmusl-x64": 1.3.5
    optional: true

  "@img/sharp-wasm32@0.35.6":
    dependencies:
      "@emnapi/runtime": 1.11.3
    optional: true

  "@img/sharp-webcontainers-wasm32@0.35.6":
    dependencies:
      "@img/sharp-wasm32": 0.35.6
    optional: true

  "@img/sharp-win32-arm64@0.35.6":
    optional: true

  "@img/sharp-win32-ia32@0.35.6":
    optional: true

  "@img/sharp-win32-x64@0.35.6":
    optional: true

  "@next/env@16.5.2": {}

  "@next/safe-image-optimization-darwin-arm64@0.0.5":
    optional: true

  "@next/safe-image-optimization-darwin-x64@0.0.5":
    optional: true

  "@next/safe-image-optimization-freebsd-wasm@0.0.5":
    optional: true

  "@next/safe-image-optimization-linux-arm64-gnu@0.0.5":
    optional: true

  "@next/safe-image-optimization-linux-arm64-musl@0.0.5":
    optional: true

  "@next/safe-image-optimization-linux-riscv64-gnu@0.0.5":
    optional: true

  "@next/safe-image-optimization-linux-x64-gnu@0.0.5":
    optional: true

  "@next/safe-image-optimization-linux-x64-musl@0.0.5":
    optional: true

  "@next/safe-image-optimization-webcontainers-wasm@0.0.5":
    optional: true

  "@next/safe-image-optimization-win32-arm64-msvc@0.0.5":
    optional: true

  "@next/safe-image-optimization-win32-x64-msvc@0.0.5":
    optional: true

  "@next/safe-image-optimization@0.0.5":
    optionalDependencies:
      "@next/safe-image-optimization-darwin-arm64": 0.0.5
      "@next/safe-image-optimization-darwin-x64": 0.0.5
      "@next/safe-image-optimization-freebsd-wasm": 0.0.5
      "@next/safe-image-optimization-linux-arm64-gnu": 0.0.5
      "@next/safe-image-optimization-linux-arm64-musl": 0.0.5
      "@next/safe-image-optimization-linux-riscv64-gnu": 0.0.5
      "@next/safe-image-optimization-linux-x64-gnu": 0.0.5
      "@next/safe-image-optimization-linux-x64-musl": 0.0.5
      "@next/safe-image-optimization-webcontainers-wasm": 0.0.5
      "@next/safe-image-optimization-win32-arm64-msvc": 0.0.5
      "@next/safe-image-optimization-win32-x64-msvc": 0.0.5

  "@next/swc-darwin-arm64@16.5.2":
    optional: true

  "@next/swc-darwin-x64@16.5.2":
    optional: true

  "@next/swc-linux-arm64-gnu@16.5.2":
    optional: true

  "@next/swc-linux-arm64-musl@16.5.2":
    optional: true

  "@next/swc-linux-x64-gnu@16.5.2":
    optional: true

  "@next/swc-linux-x64-musl@16.5.2":
    optional: true

  "@next/swc-win32-arm64-msvc@16.5.2":
    optional: true

  "@next/swc-win32-x64-msvc@16.5.2":
    optional: true

  "@oxc-project/types@0.163.0": {}

  "@playwright/test@1.66.1":
    dependencies:
      playwright: 1.66.1

  "@rolldown/binding-android-arm-eabi@1.5.1":
    optional: true

  "@rolldown/binding-android-arm64@1.5.1":
    optional: true

  "@rolldown/binding-darwin-arm64@1.5.1":
    optional: true

  "@rolldown/binding-darwin-x64@1.5.1":
    optional: true

  "@rolldown/binding-freebsd-x64@1.5.1":
    optional: true

  "@rolldown/binding-linux-arm-gnueabihf@1.5.1":
    optional: true

  "@rolldown/binding-linux-arm64-gnu@1.5.1":
    optional: true

  "@rolldown/binding-linux-arm64-musl@1.5.1":
    optional: true

  "@rolldown/binding-linux-ppc64-gnu@1.5.1":
    optional: true

  "@rolldown/binding-linux-s390x-gnu@1.5.1":
    optional: true

  "@rolldown/binding-linux-x64-gnu@1.5.1":
    optional: true

  "@rolldown/binding-linux-x64-musl@1.5.1":
    optional: true

  "@rolldown/binding-openharmony-arm64@1.5.1":
    optional: true

  "@rolldown/binding-wasm32-wasi@1.5.1":
    dependencies:
      "@oxc-project/types": 0.163.0
    optional: true

  "@rolldown/binding-win32-arm64-msvc@1.5.1":
    optional: true

  "@rolldown/binding-win32-x64-msvc@1.5.1":
    optional: true

  "@rolldown/pluginutils@1.1.2": {}

  "@swc/helpers@0.5.24": {}

  baseline-browser-mapping@2.11.45: {}

  buffer-from@1.1.2: {}

  caniuse-lite@1.0.30001835: {}

  client-only@0.0.1: {}

  detect-libc@2.1.2: {}

  drizzle-kit@0.31.11:
    dependencies:
      "@drizzle-team/brocli": 0.10.2
      "@esbuild-kit/esm-loader": 2.6.5
      esbuild: 0.25.12
      tsx: 4.23.16

  drizzle-orm@0.45.4: {}

  esbuild@0.18.20:
    optionalDependencies:
      "@esbuild/android-arm": 0.18.20
      "@esbuild/android-arm64": 0.18.20
      "@esbuild/android-x64": 0.18.20
      "@esbuild/darwin-arm64": 0.18.20
      "@esbuild/darwin-x64": 0.18.20
      "@esbuild/freebsd-arm64": 0.18.20
      "@esbuild/freebsd-x64": 0.18.20
      "@esbuild/linux-arm": 0.18.20
      "@esbuild/linux-arm64": 0.18.20
      "@esbuild/linux-ia32": 0.18.20
      "@esbuild/linux-loong64": 0.18.20
      "@esbuild/linux-mips64el": 0.18.20
      "@esbuild/linux-ppc64": 0.18.20
      "@esbuild/linux-riscv64": 0.18.20
      "@esbuild/linux-s390x": 0.18.20
      "@esbuild/linux-x64": 0.18.20
      "@esbuild/netbsd-x64": 0.18.20
      "@esbuild/openbsd-x64": 0.18.20
      "@esbuild/sunos-x64": 0.18.20
      "@esbuild/win32-arm64": 0.18.20
      "@esbuild/win32-ia32": 0.18.20
      "@esbuild/win32-x64": 0.18.20

  esbuild@0.25.12:
    optionalDependencies:
      "@esbuild/aix-ppc64": 0.25.12
      "@esbuild/android-arm": 0.25.12
      "@esbuild/android-arm64": 0.25.12
      "@esbuild/android-x64": 0.25.12
      "@esbuild/darwin-arm64": 0.25.12
      "@esbuild/darwin-x64": 0.25.12
      "@esbuild/freebsd-arm64": 0.25.12
      "@esbuild/freebsd-x64": 0.25.12
      "@esbuild/linux-arm": 0.25.12
      "@esbuild/linux-arm64": 0.25.12
      "@esbuild/linux-ia32": 0.25.12
      "@esbuild/linux-loong64": 0.25.12
      "@esbuild/linux-mips64el": 0.25.12
      "@esbuild/linux-ppc64": 0.25.12
      "@esbuild/linux-riscv64": 0.25.12
      "@esbuild/linux-s390x": 0.25.12
      "@esbuild/linux-x64": 0.25.12
      "@esbuild/netbsd-arm64": 0.25.12
      "@esbuild/netbsd-x64": 0.25.12
      "@esbuild/openbsd-arm64": 0.25.12
      "@esbuild/openbsd-x64": 0.25.12
      "@esbuild/openharmony-arm64": 0.25.12
      "@esbuild/sunos-x64": 0.25.12
      "@esbuild/win32-arm64": 0.25.12
      "@esbuild/win32-ia32": 0.25.12
      "@esbuild/win32-x64": 0.25.12

  esbuild@0.28.2:
    optionalDependencies:
      "@esbuild/aix-ppc64": 0.28.2
      "@esbuild/android-arm": 0.28.2
      "@esbuild/android-arm64": 0.28.2
      "@esbuild/android-x64": 0.28.2
      "@esbuild/darwin-arm64": 0.28.2
      "@esbuild/darwin-x64": 0.28.2
      "@esbuild/freebsd-arm64": 0.28.2
      "@esbuild/freebsd-x64": 0.28.2
      "@esbuild/linux-arm": 0.28.2
      "@esbuild/linux-arm64": 0.28.2
      "@esbuild/linux-ia32": 0.28.2
      "@esbuild/linux-loong64": 0.28.2
      "@esbuild/linux-mips64el": 0.28.2
      "@esbuild/linux-ppc64": 0.28.2
      "@esbuild/linux-riscv64": 0.28.2
      "@esbuild/linux-s390x": 0.28.2
      "@esbuild/linux-x64": 0.28.2
      "@esbuild/netbsd-arm64": 0.28.2
      "@esbuild/netbsd-x64": 0.28.2
      "@esbuild/openbsd-arm64": 0.28.2
      "@esbuild/openbsd-x64": 0.28.2
      "@esbuild/openharmony-arm64": 0.28.2
      "@esbuild/sunos-x64": 0.28.2
      "@esbuild/win32-arm64": 0.28.2
      "@esbuild/win32-ia32": 0.28.2
      "@esbuild/win32-x64": 0.28.2

  fdir@6.5.0(picomatch@4.0.7):
    optionalDependencies:
      picomatch: 4.0.7

  fsevents@2.3.3:
    optional: true

  get-tsconfig@4.14.8:
    dependencies:
      resolve-pkg-maps: 1.0.0

  lightningcss-android-arm64@1.33.0:
    optional: true

  lightningcss-darwin-arm64@1.33.0:
    optional: true

  lightningcss-darwin-x64@1.33.0:
    optional: true

  lightningcss-freebsd-x64@1.33.0:
    optional: true

  lightningcss-linux-arm-gnueabihf@1.33.0:
    optional: true

  lightningcss-linux-arm64-gnu@1.33.0:
    optional: true

  lightningcss-linux-arm64-musl@1.33.0:
    optional: true

  lightningcss-linux-x64-gnu@1.33.0:
    optional: true

  lightningcss-linux-x64-musl@1.33.0:
    optional: true

  lightningcss-win32-arm64-msvc@1.33.0:
    optional: true

  lightningcss-win32-x64-msvc@1.33.0:
    optional: true

  lightningcss@1.33.0:
    dependencies:
      detect-libc: 2.1.2
    optionalDependencies:
      lightningcss-android-arm64: 1.33.0
      lightningcss-darwin-arm64: 1.33.0
      lightningcss-darwin-x64: 1.33.0
      lightningcss-freebsd-x64: 1.33.0
      lightningcss-linux-arm-gnueabihf: 1.33.0
      lightningcss-linux-arm64-gnu: 1.33.0
      lightningcss-linux-arm64-musl: 1.33.0
      lightningcss-linux-x64-gnu: 1.33.0
      lightningcss-linux-x64-musl: 1.33.0
      lightningcss-win32-arm64-msvc: 1.33.0
      lightningcss-win32-x64-msvc: 1.33.0

  nanoid@3.3.20: {}

  napi-windows-process-start-time@0.1.0:
    optional: true

  next@16.5.2(@playwright/test@1.66.1)(react-dom@19.3.1(react@19.3.1))(react@19.3.1):
    dependencies:
      "@next/env": 16.5.2
      "@next/safe-image-optimization": 0.0.5
      "@swc/helpers": 0.5.24
      baseline-browser-mapping: 2.11.45
      caniuse-lite: 1.0.30001835
      postcss: 8.5.23
      react: 19.3.1
      react-dom: 19.3.1(react@19.3.1)
      styled-jsx: 5.1.6(react@19.3.1)
    optionalDependencies:
      "@next/swc-darwin-arm64": 16.5.2
      "@next/swc-darwin-x64": 16.5.2
      "@next/swc-linux-arm64-gnu": 16.5.2
      "@next/swc-linux-arm64-musl": 16.5.2
      "@next/swc-linux-x64-gnu": 16.5.2
      "@next/swc-linux-x64-musl": 16.5.2
      "@next/swc-win32-arm64-msvc": 16.5.2
      "@next/swc-win32-x64-msvc": 16.5.2
      "@playwright/test": 1.66.1
      sharp: 0.35.6
    transitivePeerDependencies:
      - "@babel/core"
      - "@next/safe-image-optimization-wasm32"
      - "@types/node"
      - babel-plugin-macros

  picocolors@1.1.1: {}

  picomatch@4.0.7: {}

  playwright-core@1.66.1: {}

  playwright@1.66.1:
    dependencies:
      playwright-core: 1.66.1

  postcss@8.5.23:
    dependencies:
      nanoid: 3.3.20
      picocolors: 1.1.1
      source-map-js: 1.3.0

  postcss@8.5.35:
    dependencies:
      nanoid: 3.3.20
      picocolors: 1.1.1
      source-map-js: 1.3.0

  react-dom@19.3.1(react@19.3.1):
    dependencies:
      react: 19.3.1
      scheduler: 0.28.0

  react@19.3.1: {}

  resolve-pkg-maps@1.0.0: {}

  rolldown@1.5.1:
    dependencies:
      "@oxc-project/types": 0.163.0
      "@rolldown/pluginutils": 1.1.2
    optionalDependencies:
      "@rolldown/binding-android-arm-eabi": 1.5.1
      "@rolldown/binding-android-arm64": 1.5.1
      "@rolldown/binding-darwin-arm64": 1.5.1
      "@rolldown/binding-darwin-x64": 1.5.1
      "@rolldown/binding-freebsd-x64": 1.5.1
      "@rolldown/binding-linux-arm-gnueabihf": 1.5.1
      "@rolldown/binding-linux-arm64-gnu": 1.5.1
      "@rolldown/binding-linux-arm64-musl": 1.5.1
      "@rolldown/binding-linux-ppc64-gnu": 1.5.1
      "@rolldown/binding-linux-s390x-gnu": 1.5.1
      "@rolldown/binding-linux-x64-gnu": 1.5.1
      "@rolldown/binding-linux-x64-musl": 1.5.1
      "@rolldown/binding-openharmony-arm64": 1.5.1
      "@rolldown/binding-wasm32-wasi": 1.5.1
      "@rolldown/binding-win32-arm64-msvc": 1.5.1
      "@rolldown/binding-win32-x64-msvc": 1.5.1

  scheduler@0.28.0: {}

  semver@7.8.6:
    optional: true

  sharp@0.35.6:
    dependencies:
      "@img/colour": 1.1.0
      detect-libc: 2.1.2
      semver: 7.8.6
    optionalDependencies:
      "@img/sharp-darwin-arm64": 0.35.6
      "@img/sharp-darwin-x64": 0.35.6
      "@img/sharp-freebsd-wasm32": 0.35.6
      "@img/sharp-libvips-darwin-arm64": 1.3.5
      "@img/sharp-libvips-darwin-x64": 1.3.5
      "@img/sharp-libvips-linux-arm": 1.3.5
      "@img/sharp-libvips-linux-arm64": 1.3.5
      "@img/sharp-libvips-linux-ppc64": 1.3.5
      "@img/sharp-libvips-linux-riscv64": 1.3.5
      "@img/sharp-libvips-linux-s390x": 1.3.5
      "@img/sharp-libvips-linux-x64": 1.3.5
      "@img/sharp-libvips-linuxmusl-arm64": 1.3.5
      "@img/sharp-libvips-linuxmusl-x64": 1.3.5
      "@img/sharp-linux-arm": 0.35.6
      "@img/sharp-linux-arm64": 0.35.6
      "@img/sharp-linux-ppc64": 0.35.6
      "@img/sharp-linux-riscv64": 0.35.6
      "@img/sharp-linux-s390x": 0.35.6
      "@img/sharp-linux-x64": 0.35.6
      "@img/sharp-linuxmusl-arm64": 0.35.6
      "@img/sharp-linuxmusl-x64": 0.35.6
      "@img/sharp-webcontainers-wasm32": 0.35.6
      "@img/sharp-win32-arm64": 0.35.6
      "@img/sharp-win32-ia32": 0.35.6
      "@img/sharp-win32-x64": 0.35.6
    optional: true

  source-map-js@1.3.0: {}

  source-map-support@0.5.21:
    dependencies:
      buffer-from: 1.1.2
      source-map: 0.6.1

  source-map@0.6.1: {}

  styled-jsx@5.1.6(react@19.3.1):
    dependencies:
      client-only: 0.0.1
      react: 19.3.1

  tinyglobby@0.2.17:
    dependencies:
      fdir: 6.5.0(picomatch@4.0.7)
      picomatch: 4.0.7

  tslib@2.9.1:
    optional: true

  tsx@4.23.16:
    dependencies:
      esbuild: 0.28.2
    optionalDependencies:
      fsevents: 2.3.3

  typescript@5.9.3: {}

  vite@8.4.4(esbuild@0.28.2)(tsx@4.23.16):
    dependencies:
      lightningcss: 1.33.0
      picomatch: 4.0.7
      postcss: 8.5.35
      rolldown: 1.5.1
      tinyglobby: 0.2.17
    optionalDependencies:
      esbuild: 0.28.2
      fsevents: 2.3.3
      napi-windows-process-start-time: 0.1.0
      tsx: 4.23.16
